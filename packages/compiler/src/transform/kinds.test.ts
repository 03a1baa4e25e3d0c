import * as t from "twoway/browser";
import { fromJsonSchema } from "twoway/schema";
import { afterEach, describe, expect, it, vi } from "vitest";
import { missingNames } from "../../../core/src/testing/missing-names.js";
import { Call } from "../runtime/transform/call.js";
import { FROM_TYPED, givesUp, runsFast, WRITING } from "../testing/value-jobs.js";

afterEach(() => vi.restoreAllMocks());

class Animal {
  name = "Rex";
}
class Dog extends Animal {
  get loud() {
    return true;
  }
}
const animal = t.classOf(Animal, { name: t.string });
const dog = t.classOf(Dog, { name: t.string, loud: t.boolean });
const point = t.object({ x: t.int, y: t.int });
const tree: t.Codec = t.object({ branches: t.array(t.lazy(() => tree)) });
const many = Array.from({ length: 40 }, (_, index) => `value${index}`);
const shapes = t.union([
  t.object({ kind: t.literal("circle"), radius: t.number }),
  t.object({ kind: t.literal("square"), side: t.number }),
]);

type Row = [name: string, codec: t.AnyField, good: unknown, bad: unknown];

/** No plain function has a part in any operation on these. */
const generated: Row[] = [
  ["string", t.string, 'a"é', 1],
  ["boolean", t.boolean, false, 0],
  ["number", t.number, -0, NaN],
  ["int", t.int, -0, 2 ** 53],
  ["int64", t.int64, -5n, 2n ** 63n],
  ["uint64", t.uint64, 5n, -1n],
  ["decimal", t.decimal, "19.90", "19."],
  ["literal", t.literal(null), null, undefined],
  ["enum", t.enumOf(["a", "b", 0]), -0, "c"],
  ["enum with wire values", t.enumOf(["a", "b"], { wire: { a: 1, b: "é" } }), "b", 1],
  ["long enum", t.enumOf(many, { wire: { value39: 0 } }), "value39", "value40"],
  ["array", t.array(t.array(t.int)), [[], [1, 2]], [[1, , 2]]],
  ["tuple", t.tuple([t.int, t.string], t.boolean), [1, "a", true], [1]],
  ["record", t.record(t.int), JSON.parse('{"b":1,"2":2,"__proto__":3}'), new Map()],
  ["record with listed keys", t.record(t.enumOf(["a", "b"]), t.int), { b: 1 }, { c: 1 }],
  ["object", t.object({ a: t.optional(t.int), b: t.optional(point) }), { b: { x: 1, y: 2 } }, []],
  ["empty object", t.object({}), {}, new Date(0)],
  ["strict object", t.object({ a: t.int }, { unknownKeys: "reject" }), { a: 1 }, {}],
  [
    "renamed keys",
    t.object({ a: t.rename("é", t.int), userId: t.int }, { naming: "snake_case" }),
    { a: 1, userId: 2 },
    { a: 1, user_id: 2 },
  ],
  ["inline", t.object({ at: t.inline(point), z: t.int }), { at: { x: 1, y: 2 }, z: 3 }, { z: 3 }],
  ["nullable", t.nullable(point), null, undefined],
  ["union by tag", shapes, { kind: "square", side: 1 }, { kind: "square", radius: 1 }],
  ["union by type", t.union([t.string, t.array(t.string), point]), { x: 1, y: 2 }, 1],
  ["union of literals", t.union([t.literal("a"), t.literal("b")]), "b", "c"],
  ["recursion", tree, { branches: [{ branches: [] }] }, { branches: [{}] }],
  ["rules", t.string.with(t.trim(), t.email(), t.maxLength(9)), "a@b.org", "abcdef@b.org"],
  ["wrappers", t.secret(t.brand(t.fallback(t.int, 0), "Pin")), 1, "1"],
  ["field", t.optional(t.int), 1, "1"],
];

/** Decoding or encoding these calls a conversion, but the writer needs no plain function. */
const written: Row[] = [
  ["bigint", t.bigint, 10n ** 30n, 1],
  ["long int64", t.int64, -(2n ** 63n), 1],
  ["json", t.json, { a: [2 ** 60, 2n ** 60n, -0, null], b: undefined }, { a: new Date(0) }],
  ["unknown", t.unknown, [2 ** 60, true, false, {}], [1n]],
  [
    "kept keys",
    t.object({ a: t.int }, { unknownKeys: "keep" }),
    { z: [1], a: 1 },
    { a: 1, z: NaN },
  ],
  ["asString", t.asString(t.number), -0, "1"],
  ["date", t.date, new Date(1e12), new Date(NaN)],
  ["class", dog, new Dog(), new Animal()],
  ["tagged", t.tagged("type", { animal, dog }), new Dog(), Object.assign(new Dog(), { name: 1 })],
];

const withPlainParts: Row[] = [
  ["epochMillis", t.epochMillis, new Date(1500), 1500],
  ["bytes", t.bytes, Uint8Array.of(1, 2), [1, 2]],
  ["url", t.url, new URL("https://example.com/"), "https://example.com/"],
  ["custom", t.custom(t.int, { decode: (n) => [n], encode: ([n]) => n! }), [1], ["1"]],
  ["instanceOf", t.instanceOf(Array), [1], {}],
  ["never", t.array(t.never), [], [null]],
  ["epochSeconds", t.epochSeconds, new Date(1500), 1],
  ["set", t.set(t.int), new Set([2, 1]), [1]],
  ["map", t.map(t.int, t.date), new Map([[1, new Date(0)]]), new Map([[1, undefined]])],
  ["map as entries", t.map(t.boolean, t.int), new Map([[true, 1]]), new Map([[1, 1]])],
  ["asString with null", t.asString(t.nullable(t.int)), null, "1"],
  ["jsonString", t.jsonString(t.object({ id: t.int64 })), { id: 2n ** 60n }, {}],
  ["index keys", t.object({ a: t.int, b: t.rename("7", t.int) }), { a: 1, b: 2 }, { a: 1 }],
  ["untagged union", t.union([t.object({ x: t.int }), point]), { x: 1, y: 2 }, { y: 2 }],
  ["union of classes", t.union([animal, dog]), new Dog(), {}],
  [
    "refine",
    point.with(t.refine(({ x, y }) => x < y, { message: "" })),
    { x: 1, y: 2 },
    { x: 2, y: 1 },
  ],
  [
    "tagOf",
    t.tagged(
      "type",
      { point },
      { otherwise: t.int, tagOf: (value) => (typeof value === "object" ? "point" : undefined) },
    ),
    { x: 1, y: 2 },
    "a",
  ],
];

it("the lists hold every kind that JSON has, and every conversion that is a codec of its own", () => {
  const codecs = [...generated, ...written, ...withPlainParts].map(([, codec]) => codec);
  expect(missingNames(codecs)).toMatchObject({
    kinds: ["file"],
    conversions: ["transform", "transformAsync", "pipe", "standard", "masked", "strict"],
  });
});

describe("each kind runs on generated code", () => {
  it.each(generated)("%s, in every operation", (_, codec, good) => {
    const plainCalls = vi.spyOn(Call.prototype, "runAt");
    runsFast(FROM_TYPED, codec, good);
    runsFast(["decode"], codec, t.encode(codec, good));
    expect(plainCalls).not.toHaveBeenCalled();
  });

  it.each(written)("%s, in the writer", (_, codec, good) => {
    const plainCalls = vi.spyOn(Call.prototype, "runAt");
    runsFast(WRITING, codec, good);
    expect(plainCalls).not.toHaveBeenCalled();
  });

  it.each([...written, ...withPlainParts])("%s, around its plain parts", (_, codec, good) => {
    runsFast(FROM_TYPED, codec, good);
    runsFast(["decode"], codec, t.encode(codec, good));
  });
});

describe("each kind gives up on a misfit", () => {
  it.each([...generated, ...written, ...withPlainParts])("%s", (_, codec, __, bad) => {
    expect(t.is(codec, bad)).toBe(false);
    givesUp(FROM_TYPED, codec, bad);
  });
});

it("leaves a JSON Schema number beyond the safe range, which is written with an exponent, to the plain path", () => {
  const codec = fromJsonSchema({ type: "number" });
  runsFast([...FROM_TYPED, "decode"], codec, 1.5);
  givesUp(WRITING, codec, 2 ** 60);
});
