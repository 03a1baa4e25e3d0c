import { readFileSync } from "node:fs";
import * as t from "twoway/browser";
import { expect, test } from "vitest";
import { diff, fromSnapshot } from "../internal.js";

const page = (name: string) =>
  readFileSync(new URL(`../../../../docs/${name}`, import.meta.url), "utf8");

const rows = page("changing-an-api.md")
  .split("\n")
  .filter((line) => line.includes("| `{"))
  .map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );

const names = {
  ...t,
  Cat: t.object({ type: t.literal("cat") }),
  Dog: t.object({ type: t.literal("dog"), tricks: t.int }),
};
const codecOf = (cell: string) =>
  t.object(
    new Function(...Object.keys(names), `return ${cell.slice(1, -1)}`)(...Object.values(names)),
  );

test("the manual's table of changes is found", () => {
  expect(rows.length).toBeGreaterThan(15);
});

test.each(rows)("the manual is right about: %s", (_, before, after, backward, forward) => {
  expect(diff(codecOf(before!), codecOf(after!))).toMatchObject({ backward, forward });
  expect(diff(codecOf(after!), codecOf(before!))).toMatchObject({
    backward: forward,
    forward: backward,
  });
});

test("the manual's snapshot is that of its codec", () => {
  const json = JSON.parse(/```json\n([^`]*)```/.exec(page("snapshot-format.md"))![1]!);
  const codec = t.object({
    placedAt: t.rename("placed_at", t.date),
    size: t.withDefault(t.int, 20),
  });
  expect(diff(fromSnapshot(json), codec).changes).toEqual([]);
});
