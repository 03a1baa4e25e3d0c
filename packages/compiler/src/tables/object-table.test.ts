import { inspect } from "node:util";
import * as t from "twoway/browser";
import { describe, expect, it, vi } from "vitest";
import { givesUp, readsFast } from "../testing/reading.js";
import { FAST_TIERS, fastCodeOn, on } from "../testing/tiers.js";
import { agrees, runsFast, WRITING } from "../testing/value-jobs.js";

const OPERATIONS = [...WRITING, "decode", "validate"] as const;

it("keys and enum values of every length are told from those that differ in one character", () => {
  for (let length = 0; length < 30; length++) {
    const word = "abcdefghijklmnopqrstuvwxyzABCD".slice(0, length);
    const codec = t.object({ [word]: t.enumOf([word, "other"]) });
    readsFast(codec, JSON.stringify({ [word]: word }));
    runsFast(OPERATIONS, codec, { [word]: word });
    for (let at = 0; at <= length; at++) {
      const near = `${word.slice(0, at)}_${word.slice(at + 1)}`;
      givesUp(codec, JSON.stringify({ [near]: word }));
      givesUp(codec, JSON.stringify({ [word]: near }));
    }
  }
});

it.each([
  [
    t.string.with(t.minLength(2), t.maxLength(3)),
    ["a", "ab", "abc", "abcd", "😀", "😀😀", "😀😀😀😀"],
  ],
  [
    t.string.with(t.minLength(0), t.uuid(), t.pattern(/^0/)),
    ["", "1".repeat(8) + "-1111".repeat(4) + "1".repeat(8)],
  ],
  [t.int.with(t.min(1), t.min(-5), t.max(2)), [0, 1, 2, 3, 1.5]],
  [t.number.with(t.gt(0), t.max(1)), [-0, 0, Number.MIN_VALUE, 0.5, 1, 1.5]],
  [t.number.with(t.gt(-1), t.lt(1)), [-1, -1 + 2 ** -53, 1 - 2 ** -53, 1]],
  [
    t.number.with(t.gt(1e300), t.lt(Number.MAX_VALUE)),
    [1e300, 1.0000000000000002e300, Number.MAX_VALUE],
  ],
  [t.int.with(t.gt(2 ** 53 - 2)), [2 ** 53 - 2, 2 ** 53 - 1]],
  [
    t.union([t.string.with(t.minLength(2), t.maxLength(3)), t.int]),
    ["a", "ab", "😀", "😀😀", "abcd", 1],
  ],
])("a field's rules hold at their very bounds (%#)", (field, values) => {
  const codec = t.object({ field });
  for (const value of values.map((each) => ({ field: each }))) {
    const isGood = t.is(codec, value);
    (isGood ? readsFast : givesUp)(codec, JSON.stringify(value));
    for (const operation of OPERATIONS) expect(agrees(operation, codec, value)).toBe(isGood);
  }
});

it("a key that comes twice is found, before and after the keys leave their declared order", () => {
  const define = () => t.object({ a: t.optional(t.int), b: t.optional(t.int), c: t.int });
  for (const text of ['{"a":1,"a":1,"c":1}', '{"b":1,"a":1,"b":1,"c":1}', '{"c":1,"c":1}']) {
    givesUp(define(), text);
  }
});

it("a typed object is a plain object with its keys in declared order, however wide", () => {
  for (const width of [0, 3, 70, 300]) {
    const names = Array.from({ length: width }, (_, index) => `key${index}`);
    const codec = on("tables", t.object(Object.fromEntries(names.map((name) => [name, t.int]))));
    const expected = Object.fromEntries(names.map((name) => [name, 1]));
    for (const order of [names, [...names].reverse()]) {
      const value = t.parseOrThrow(codec, `{${order.map((name) => `"${name}":1`)}}`);
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
      expect(inspect(value)).toBe(inspect(expected));
    }
  }
});

describe("is", () => {
  const Event = t.object({ at: t.date, since: t.epochMillis, days: t.array(t.date) });
  const event = { at: new Date(0), since: new Date(1), days: [new Date(2)] };

  it.each([Event, ...FAST_TIERS.map((tier) => on(tier, Event))])(
    "formats no date (%#)",
    (codec) => {
      const format = vi.spyOn(Date.prototype, "toISOString");
      expect(t.is(codec, event)).toBe(true);
      expect(format).not.toHaveBeenCalled();
      format.mockRestore();
      expect(t.is(codec, { ...event, days: [new Date(NaN)] })).toBe(false);
    },
  );

  it("still tells dates apart as keys and as items of a set", () => {
    const [first, second] = [new Date(0), new Date(1)];
    const Days = t.map(t.date, t.int);
    expect(
      t.is(
        Days,
        new Map([
          [first, 1],
          [second, 1],
        ]),
      ),
    ).toBe(true);
    expect(
      t.is(
        Days,
        new Map([
          [first, 1],
          [new Date(0), 1],
        ]),
      ),
    ).toBe(false);
    expect(t.is(t.set(t.date), new Set([first, second]))).toBe(true);
  });

  it.each(FAST_TIERS)("gives its own verdict on %s, with no second run", (tier) => {
    expect(fastCodeOn(tier, Event).is({ ...event, days: ["today"] })).toBe(false);
  });

  it.each(FAST_TIERS)("is not misled on %s by an array that has a member's tag", (tier) => {
    const tagged = (kind) => t.object({ kind: t.literal(kind) });
    const codec = on(tier, t.union([tagged("a"), tagged("b"), t.array(t.int)]));
    expect(t.is(codec, Object.assign([1], { kind: "a" }))).toBe(true);
  });
});

it.each(['{"id":"a"}', '{"id":"a","n":1,"m":2}', '{"id":"a","m":2,"n":1}', '{"m":2,"id":"a"}'])(
  "a callback runs once for good text, whatever its keys: %s",
  (text) => {
    const check = vi.fn(() => true);
    const defaulted = t.withDefault(t.int, 0);
    const Row = t.object({ id: t.string.with(t.refine(check)), n: defaulted, m: defaulted });
    const rows = Array(600).fill(text);
    for (const tier of FAST_TIERS) {
      check.mockClear();
      expect(t.parseOrThrow(on(tier, t.array(Row)), `[${rows}]`)).toHaveLength(rows.length);
      expect(check).toHaveBeenCalledTimes(rows.length);
    }
  },
);

it("a repeated key is found after a callback has left its field out", () => {
  const Nothing = t.custom(t.int, { decode: () => undefined, encode: () => 0 });
  givesUp(t.object({ a: t.optional(Nothing), b: t.int }), '{"a":1,"b":2,"a":3}');
});

it("an index on Object.prototype is not taken for a field", () => {
  const codec = on("tables", t.object({ name: t.string, role: t.optional(t.string) }));
  Object.defineProperty(Object.prototype, 1, {
    value: "admin",
    writable: true,
    configurable: true,
  });
  try {
    expect(t.stringify(codec, { name: "Ada" })).toBe('{"name":"Ada"}');
  } finally {
    Reflect.deleteProperty(Object.prototype, 1);
  }
});

it("writing never reads an undeclared member", () => {
  const Strict = t.object({ id: t.int }, { unknownKeys: "reject" });
  const value = {
    id: 1,
    get relation() {
      throw new Error("not loaded");
    },
  };
  for (const codec of [Strict, ...FAST_TIERS.map((tier) => on(tier, Strict))])
    expect(t.stringify(codec, value)).toBe('{"id":1}');
});
