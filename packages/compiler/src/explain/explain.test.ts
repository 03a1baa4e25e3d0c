import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { on } from "../testing/tiers.js";

const ALL = ["parse", "stringify", "decode", "encode", "validate"];
const partsOf = (codec) =>
  t.explain(t.compile(codec)).parts.map(({ path, operations }) => [path, operations]);

it("names the tier of each operation", () => {
  const User = t.object({ id: t.int });
  const tiersOf = (codec) => ALL.map((operation) => t.explain(codec).tiers[operation]);
  expect(tiersOf(User)).toEqual(Array(5).fill("plain"));
  expect(tiersOf(on("tables", User))).toEqual(["tables", "tables", "tables", "plain", "tables"]);
  expect(tiersOf(t.compile(User))).toEqual(Array(5).fill("generated"));
});

it("says that an async rule keeps reading on the plain path", () => {
  const { tiers, parts } = t.explain(
    t.compile(t.array(t.int.with(t.refineAsync(async () => true)))),
  );
  expect(tiers).toMatchObject({ parse: "plain", decode: "plain", stringify: "generated" });
  expect(parts).toEqual([
    {
      path: "$",
      tier: "plain",
      operations: ["parse", "decode"],
      reason: expect.stringContaining("async"),
    },
  ]);
});

describe("lists", () => {
  const [a, b] = [t.object({ a: t.int }), t.object({ b: t.int })];
  const tagged = (kind) => t.object({ kind: t.literal(kind) });

  it("no part of a codec whose unions are decided by tags and types", () => {
    const Tree = t.object({ children: t.array(t.lazy(() => Tree)), at: t.date });
    const unions = [
      t.union([tagged("a"), tagged("b"), t.string]),
      t.union([t.literal(1), t.literal(2)]),
    ];
    expect(partsOf(t.tuple([Tree, ...unions]))).toEqual([]);
  });

  it.each([
    ["members that overlap", t.union([t.string.with(t.email()), t.string]), ALL],
    ["members that only their keys tell apart", t.union([a, b]), ALL.slice(1)],
    ["a string of JSON", t.jsonString(a), ALL],
    ["a quoted number", t.asString(t.int), ["parse", "decode", "encode", "validate"]],
    ["a key that is an index", t.object({ 7: t.int }), ["stringify"]],
    [
      "a rule over defaults",
      t.object({ a: t.withDefault(t.int, 1) }).with(t.refine(() => true)),
      ["stringify", "encode"],
    ],
  ])("%s, at its place on the wire", (_, part, operations) => {
    const codec = t.object({ rows: t.rename("all rows", t.array(t.tuple([t.int, part]))) });
    expect(partsOf(codec)).toEqual([['$["all rows"][*][1]', operations]]);
  });
});

it("refuses what is no codec", () => {
  expect(() => t.explain({} as never)).toThrow("explain: expected a codec");
});
