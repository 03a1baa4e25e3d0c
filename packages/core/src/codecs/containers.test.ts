import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { faults, messages } from "../testing/outcomes.js";

describe("array and tuple", () => {
  it("report every bad item, holes too", () => {
    const holey = Object.assign(new Array(3), { 0: 1, 2: "x" });
    expect(faults(t.decode(t.array(t.int), holey))).toEqual(["type $[1]", "type $[2]"]);
  });

  it("a tuple has its length, or with a rest at least that", () => {
    expect(messages(t.decode(t.tuple([t.int, t.int]), [1, 2, 3]))).toEqual([
      "expected 2 items, got 3 items",
    ]);
    const Command = t.tuple([t.string], t.int);
    expect(t.decodeOrThrow(Command, ["move", 1, 2])).toEqual(["move", 1, 2]);
    expect(faults(t.decode(Command, []))).toEqual(["length $"]);
  });

  it("take no field modifier", () => {
    expect(() => t.array(t.optional(t.int) as never)).toThrow(/fields of an object/);
  });
});

describe("record", () => {
  it.each([[[]], [new Date(0)], [new Map()], [new Set()], [new Uint8Array(1)], [null]])(
    "refuses %o, as object does",
    (value) => {
      for (const codec of [t.record(t.int), t.object({})]) {
        expect(faults(t.decode(codec, value))).toEqual(["type $"]);
        expect(faults(() => t.encode(codec, value as never))).toEqual(["type $"]);
      }
    },
  );

  it("keeps __proto__ as an own key", () => {
    const text = '{"__proto__":{"admin":1}}';
    const codec = t.record(t.record(t.int));
    const value = t.parseOrThrow(codec, text);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(t.stringify(codec, value)).toBe(text);
  });

  it("checks its keys, and points at a bad one", () => {
    const result = t.parse(t.record(t.int, t.string), '{"1":"a","x":"b"}');
    expect(result).toMatchObject({
      issues: [{ code: "type", path: ["x"], location: { column: 10 } }],
    });
  });

  it("refuses two keys that stand for the same", () => {
    expect(faults(t.decode(t.record(t.int, t.string), { "10": "a", "1e1": "b" }))).toEqual([
      'duplicate_key $["1e1"]',
    ]);
    expect(faults(t.parse(t.record(t.int), '{"a":1,"a":2}'))).toEqual(["duplicate_key $.a"]);
  });
});

describe("recursion", () => {
  const Comment = t.object({
    text: t.string,
    get replies() {
      return t.array(Comment);
    },
  });

  it("works by getter", () => {
    const wire = { text: "a", replies: [{ text: 1, replies: [] }] };
    expect(faults(t.decode(Comment, wire))).toEqual(["type $.replies[0].text"]);
  });

  it("throws for a wrong definition behind a getter or lazy at first use, whatever the input", () => {
    const Broken = t.object({
      get owner() {
        return undefined;
      },
    });
    expect(() => t.decode(Broken, null)).toThrow(/"owner": expected a codec, got undefined/);
    expect(() => t.decode(t.array(t.lazy(() => undefined as never)), [])).toThrow(/lazy/);
  });

  it("throws for a generic function that calls itself with no container in between", () => {
    const Nest = (item: t.Codec): t.Codec => t.lazy(() => t.union([item, Nest(t.array(item))]));
    expect(() => t.decode(Nest(t.int), 1)).toThrow(/unfolds without end/);
  });

  it("throws for a codec that stands for itself with no container in between", () => {
    const Left: t.Codec = t.union([t.lazy(() => Left), t.int]);
    const Ping: t.Codec = t.nullable(t.lazy(() => Pong));
    const Pong: t.Codec = t.secret(t.lazy(() => Ping));
    for (const codec of [Left, Ping, t.lazy(() => Pong)]) {
      expect(() => t.decode(codec, 1)).toThrow("lazy: the codec stands for itself");
      expect(() => t.encode(codec, 1)).toThrow("lazy: the codec stands for itself");
    }
    const Quoted: t.Codec = t.union([t.int, t.jsonString(t.lazy(() => Quoted))]);
    expect(t.decodeOrThrow(Quoted, '"1"')).toBe(1);
  });

  it("ends for a generic function that calls itself", () => {
    const List = (item: t.Codec): t.Codec =>
      t.object({ item, next: t.nullable(t.lazy(() => List(item))) });
    expect(t.decode(List(t.int), { item: 1, next: { item: 2, next: null } }).ok).toBe(true);
  });
});

it("refuses a definition that forgot the brackets around a list", () => {
  expect(() => t.tuple(t.string as never, t.int)).toThrow("tuple: expected a list");
  expect(() => t.rename("a", t.int, { aliases: "old" as never })).toThrow("aliases as a list");
  expect(() => t.override(t.int, [t.int, t.number] as never)).toThrow("a list of pairs");
});

describe("integers that V8 hashes alike", () => {
  const multiples = (count) => Array.from({ length: count }, (_, at) => BigInt(at + 1) << 64n);
  const pairs = (keys) => keys.map((key) => [String(key), 1]);

  it.each([
    ["set", t.set(t.bigint), (keys) => keys.map(String)],
    ["map", t.map(t.bigint, t.int), (keys) => Object.fromEntries(pairs(keys))],
    ["entries", t.map(t.bigint, t.int, { as: "entries" }), pairs],
  ])("are limited to 1,000 in a %s, both ways", (_, codec, wireOf) => {
    const value = t.decodeOrThrow(codec, wireOf(multiples(1000)));
    expect(t.decode(codec, wireOf(multiples(1001))).issues).toMatchObject([{ code: "limit" }]);
    const more = value instanceof Set ? value.add(-(1n << 99n)) : value.set(-(1n << 99n), 1);
    expect(() => t.encode(codec, more)).toThrow("lowest 64 bits");
    const unlike = multiples(1001).map((key, at) => key + BigInt(at));
    expect(t.decodeOrThrow(codec, wireOf(unlike)).size).toBe(1001);
  });
});
