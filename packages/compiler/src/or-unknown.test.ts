import * as t from "twoway/browser";
import { diff, sample, toJsonSchema } from "twoway/schema";
import { describe, expect, it } from "vitest";
import { fromSnapshot, toSnapshot } from "../../schema/src/internal.js";
import { FAST_TIERS, on } from "./testing/tiers.js";

const Status = t.orUnknown(t.enumOf(["open", "paid"]));
const Cat = t.object({ type: t.literal("cat"), status: Status });
const Dog = t.object({ type: t.literal("dog"), born: t.date });
const Pet = t.orUnknown(t.union([Cat, Dog]), { type: "unknown" });

describe.each(["plain", ...FAST_TIERS] as const)("orUnknown on the %s tier", (tier) => {
  const Pets = tier === "plain" ? t.array(Pet) : on(tier, t.array(Pet));

  it("keeps a new value and a new member, warns of each, and writes them back", () => {
    const text =
      '[{"type":"cat","status":"open"},{"type":"cat","status":"held"},{"type":"fox","id":9007199254740993}]';
    const result = t.parse(Pets, text);
    expect(result).toMatchObject({
      value: [
        { type: "cat", status: "open" },
        { type: "cat", status: "held" },
        { type: "unknown", raw: { type: "fox", id: 9007199254740993n } },
      ],
      warnings: [{ path: [1, "status"] }, { path: [2, "type"] }],
    });
    const value = t.parseOrThrow(Pets, text);
    expect(t.stringify(Pets, value)).toBe(text);
    expect(t.is(Pets, value)).toBe(true);
  });

  it.each([
    ['[{"type":"dog","born":"soon"}]', [0, "born"]],
    ['[{"type":"cat","status":5}]', [0, "status"]],
    ['[{"status":"open"}]', [0, "type"]],
    ["[5]", [0]],
  ])("refuses %s, which is wrong and not new", (text, path) => {
    expect(t.parse(Pets, text)).toMatchObject({ ok: false, issues: [{ path }] });
  });

  it("does not write a raw object that would not read back", () => {
    expect(() => t.stringify(Pets, [{ type: "unknown", raw: { type: "dog" } }])).toThrow("born");
  });
});

describe("orUnknown", () => {
  it("loses to a member of an outer union that lists the value", () => {
    const Either = t.union([t.object({ a: Status }), t.object({ a: t.enumOf(["held"]) })]);
    expect(t.decode(Either, { a: "held" })).toEqual({ ok: true, value: { a: "held" } });
  });

  it("keeps any object that fits no member of a union without a tag", () => {
    const Shape = t.orUnknown(t.union([t.object({ r: t.int }), t.object({ w: t.int })]), {});
    expect(t.decodeOrThrow(Shape, { w: 1 })).toEqual({ w: 1 });
    expect(t.decodeOrThrow(Shape, { h: 1 })).toEqual({ raw: { h: 1 } });
  });

  it("takes a lazy enum of numbers", () => {
    const Level = t.orUnknown(t.lazy(() => t.enumOf([1, 2])));
    expect(t.decode(Level, 3)).toMatchObject({ value: 3, warnings: [{ code: "value" }] });
    expect(t.decode(Level, "3").ok).toBe(false);
  });

  it("may stand in one of its own members", () => {
    const Tree: t.Codec = t.lazy(() =>
      t.object({ type: t.literal("tree"), next: t.optional(Next) }),
    );
    const Next: t.Codec = t.orUnknown(t.union([Tree, Dog]), { type: "unknown" });
    const next = { type: "fox" };
    expect(t.decodeOrThrow(Next, { type: "tree", next })).toMatchObject({ next: { raw: next } });
  });

  it("refuses a wrong definition", () => {
    expect(() => t.orUnknown(t.union([Cat, Dog]))).toThrow("add a tag");
    expect(() => t.orUnknown(t.union([Cat, Dog]), { type: "cat" })).toThrow("already");
    expect(() => t.orUnknown(t.union([Cat, Dog]), { raw: "x" })).toThrow("one tag");
  });

  it("works with JSON Schema, samples and diff", () => {
    expect(JSON.stringify(toJsonSchema(Status))).toContain('"string"');
    for (let seed = 0; seed < 20; seed++) expect(t.is(Pet, sample(Pet, { seed }))).toBe(true);
    expect(diff(t.enumOf(["open", "paid", "held"]), Status).backward).not.toBe("breaking");
  });
});

it("a snapshot refuses what is wrong and not new, so diff finds no false witness", () => {
  const stored = fromSnapshot(toSnapshot(Pet)) as t.Codec;
  expect(
    [{ type: null }, { type: "dog" }, { type: "fox" }].map((wire) => t.decode(stored, wire).ok),
  ).toEqual([false, false, true]);
  const read = () => t.pipe(Pet, t.any);
  expect(diff(fromSnapshot(toSnapshot(read())), read()).backward).not.toBe("breaking");
});

it("a patch that is a whole unknown member is not taken for plain JSON", () => {
  const change = t.parseOrThrow(t.patch(Pet), '{"type":"fox","id":1}');
  expect(t.applyPatch(Pet, { type: "cat", status: "open" }, change)).toMatchObject({
    value: { type: "unknown", raw: { type: "fox", id: 1 } },
  });
});

it("keeps an unlisted value, where another member would drop its key", () => {
  const Full = t.object({ id: t.int, stage: t.orUnknown(t.enumOf(["open"])) });
  const Either = t.union([t.object({ id: t.int }), Full]);
  const value = { id: 1, stage: "held" };
  expect(t.decodeOrThrow(Either, value)).toEqual(value);
  expect(t.cleanOrThrow(Either, value)).toEqual(value);
});
