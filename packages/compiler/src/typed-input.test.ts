import { describe, expect, it } from "vitest";
import { FAILED, nodeOf } from "@twoway/core/internal";
import * as t from "twoway/browser";
import { FAST_TIERS, fastCodeOn, on, throwGeneratorFaults } from "./testing/tiers.js";

class Dog {
  petName = "Rex";
}
class Cat {
  lives = 9;
}
class Cents {
  constructor(readonly count: number) {}
}

const DogCodec = t.classOf(
  Dog,
  { petName: t.optional(t.string.with(t.trim())) },
  { naming: "snake_case" },
);
const CatCodec = t.classOf(Cat, { lives: t.int.with(t.max(9)) });
const Money = t.custom(t.object({ count: t.number.with(t.min(0)) }), {
  is: (value) => value instanceof Cents,
  decode: ({ count }) => new Cents(count * 100),
  encode: ({ count }) => ({ count: count / 100 }),
});
const Hex = t.custom(t.string, {
  is: (value) => typeof value === "bigint",
  decode: (text) => BigInt(`0x${text}`),
  encode: (value) => value.toString(16),
});
const Row = t.object({ userId: t.asString(t.int) }, { naming: "snake_case" });
const day = new Date("2031-03-09T08:15:30Z");
const link = new URL("https://example.com/a");

const TYPED: [string, t.AnyCodec, unknown][] = [
  ["date", t.date, day],
  ["epochMillis", t.epochMillis, day],
  ["epochSeconds in a string", t.asString(t.epochSeconds), day],
  ["url", t.url, link],
  ["bytes", t.bytes, Uint8Array.of(1, 2)],
  ["int64 in a string", t.asString(t.int64), 2n ** 60n],
  ["set, by property names", t.set(Row), new Set([{ userId: 1 }])],
  ["set in a string", t.jsonString(t.set(t.date)), new Set([day])],
  ["map as an object", t.map(t.date, Row), new Map([[day, { userId: 1 }]])],
  ["map as entries", t.map(Row, t.int), new Map([[{ userId: 1 }, 2]])],
  ["classOf, by property names", DogCodec, new Dog()],
  ["custom, not decoded twice", Money, new Cents(250)],
  ["custom bigint", Hex, 255n],
  ["date among strings", t.union([t.string, t.date]), day],
  ["url beside an object", t.union([t.object({ a: t.optional(t.int) }), t.url]), link],
  ["url beside tags", t.union([t.object({ kind: t.literal("a") }), t.nullable(t.url)]), link],
  ["class beside a record", t.union([t.record(t.string), CatCodec, DogCodec]), new Dog()],
  ["map beside a set", t.union([t.set(t.int), t.map(t.string, t.int)]), new Map([["a", 1]])],
  ["tagged, with no tag", t.tagged("is", { cat: CatCodec, dog: DogCodec }), new Dog()],
];

const REFUSED: [t.AnyCodec, unknown, string][] = [
  [t.date, new Date(NaN), "$.held: expected a Date, got an invalid one"],
  [t.date.with(t.max(new Date(0), "too late")), day, "$.held: too late"],
  [t.union([t.string, t.date.with(t.max(new Date(0), "too late"))]), day, "$.held: too late"],
  [t.set(t.int).with(t.minLength(1, "name one")), new Set(), "$.held: name one"],
  [t.set(t.date), new Set([day.toISOString()]), "$.held[0]: expected a Date"],
  [t.map(t.string, t.int), new Map([["a", "1"]]), "$.held.a: expected an integer"],
  [CatCodec, Object.assign(new Cat(), { lives: 10 }), "$.held.lives"],
  [Money, new Cents(-1), "$.held.count"],
  [t.date, link, "$.held: expected a string"],
  [t.record(t.int), new Map(), "$.held: expected an object"],
  [t.asString(t.int), 5n, "$.held: expected a string"],
];

describe("decode takes the typed side", () => {
  it.each(TYPED)("%s", (_, codec, held) => {
    const Box = t.object({ held: codec });
    const decoded = t.decodeOrThrow(Box, { held });
    expect(decoded).toStrictEqual({ held });
    if (typeof held === "object") expect(decoded.held).not.toBe(held);
    for (const tier of FAST_TIERS) {
      const fast = fastCodeOn(tier, Box).decode({ held }, undefined, nodeOf(Box, tier));
      expect(fast, tier).not.toBe(FAILED);
      expect(fast, tier).toStrictEqual({ held });
    }
    throwGeneratorFaults();
  });

  it.each(REFUSED)("and still applies rules: %#", (codec, held, message) => {
    const Box = t.object({ held: codec });
    for (const each of [Box, ...FAST_TIERS.map((tier) => on(tier, Box))]) {
      expect(() => t.decodeOrThrow(each, { held })).toThrow(message);
    }
  });

  it("tidies inside, and waits for async rules", async () => {
    const isFree = t.refineAsync((name: string) => Promise.resolve(name !== "root"), "taken");
    const Names = t.set(t.string.with(t.trim(), isFree));
    expect(await t.decodeAsync(Names, new Set([" ada "]))).toEqual({
      ok: true,
      value: new Set(["ada"]),
    });
    expect(await t.decodeAsync(Names, new Set([" root"]))).toMatchObject({
      issues: [{ path: [0], message: "taken" }],
    });
  });

  it("leaves a bigint to a base that reads numbers, and never takes one from text", () => {
    const Doubled = t.custom(t.int64, {
      is: (value) => typeof value === "bigint",
      decode: (value) => value * 2n,
      encode: (value) => value / 2n,
    });
    expect(t.decodeOrThrow(Doubled, 4n)).toBe(8n);
    for (const codec of [Hex, t.asString(t.int64)]) {
      expect(t.parse(codec, "1234567890123456789").ok).toBe(false);
    }
  });
});
