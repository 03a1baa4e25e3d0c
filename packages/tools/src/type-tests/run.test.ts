import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { writeFiles } from "../files.js";
import { root } from "../workspace.js";
import { runTypeTests } from "./run.js";

it("fails on a wrong type, in each mode that a file runs in", async () => {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const folder = mkdtempSync(join(root, ".cache", "types-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const needsLoose = "export const value: { a?: string } = { a: undefined };";
  const files = {
    "wrong.test-d.ts": 'import { expectType } from "tsd";\nexpectType<string>(1 + 1);',
    "both.test-d.ts": needsLoose,
    "only.loose.test-d.ts": needsLoose,
    "only.exact.test-d.ts": `// @ts-expect-error\n${needsLoose}`,
  };
  writeFiles(folder, files);

  const failures = await runTypeTests(Object.keys(files).map((name) => join(folder, name)));

  expect(
    failures
      .map((failure) => /(\w+)\.test-d\.ts:(\d+):\d+ \((\w+)\)/.exec(failure)?.slice(1))
      .sort(),
  ).toEqual([
    ["both", "1", "exact"],
    ["wrong", "2", "exact"],
    ["wrong", "2", "loose"],
  ]);
});
