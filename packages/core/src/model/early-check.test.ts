import { expect, test } from "vitest";
import * as t from "../index.js";

const tooEarly = (): never => {
  throw new Error("resolved too early");
};
const later = t.lazy((): t.Codec<string, string> => tooEarly());
const deep = t.array(later);
const member = () => t.object({ type: t.literal("a"), items: deep });
const clashing = { a: t.int, b: t.rename("a", t.int) };

test.each<[string, () => unknown]>([
  ["no literal tells", () => t.union([member(), member()])],
  ["need a literal field", () => t.union([t.object({ deep })], { unknownTag: "other" })],
  ["has the tag", () => t.union([member()], { unknownTag: "a" })],
  ["is no object", () => t.tagged("type", { first: later, list: deep })],
  ["a field on the tag's key", () => t.tagged("type", { a: member() })],
  [
    "are both",
    () =>
      t.object({
        get next() {
          return tooEarly();
        },
        ...clashing,
      }),
  ],
  ["are both", () => t.object({ type: t.int, part: t.inline(member()) })],
  ["only an object can be inline", () => t.object({ part: t.inline(deep) })],
  ["a key must be", () => t.record(deep as never, t.int)],
  ["a key must be", () => t.map(deep, t.int, { as: "object" })],
  ["asString takes", () => t.asString(deep as never)],
  ["$.n: expected", () => t.withDefault(t.object({ deep, n: t.int }), { deep: [], n: 1.5 })],
  ["no value fits", () => t.intersection(member(), t.object({ items: t.int }))],
])("%s is thrown at the definition, though a lazy stands inside", (message, define) => {
  expect(define).toThrow(message);
});

test("a check that needs the lazy part waits for the first use", () => {
  const tag = t.lazy(() => t.literal("b"));
  const members = [
    t.object({ type: t.literal("a"), tag }),
    t.object({ type: t.literal("a"), tag }),
  ];
  const codec = t.union(members);
  expect(() => t.decode(codec, {})).toThrow("no literal tells");
  expect(() => [
    t.withDefault(deep, ["x"]),
    t.record(later, t.int),
    t.view(deep, "all"),
  ]).not.toThrow();
});

test("no callback behind a lazy runs for the check of a default", () => {
  let calls = 0;
  const list = t.array(t.lazy(() => t.int.with(t.refine(() => ++calls > 0))));
  t.encode(list, []);
  t.decode(list, []);
  t.withDefault(list, [1]);
  expect(calls).toBe(0);
});
