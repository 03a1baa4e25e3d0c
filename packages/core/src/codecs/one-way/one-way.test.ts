import { describe, expect, it, vi } from "vitest";
import * as t from "../../index.js";

const length = t.transform(t.string, (text) => text.length);
const port = t.pipe(t.transform(t.string, Number), t.int.with(t.min(1)));

const issuesOf = (result: t.Result<unknown>): unknown =>
  result.ok ? [] : result.issues.map(({ path, code }) => [t.formatPath(path), code]);

describe("transform", () => {
  it("runs only on a good value, and reports at its path", () => {
    const Even = t.transform(t.int, (n, ctx) => (n % 2 ? ctx.fail("odd", { code: "odd" }) : n / 2));
    expect(t.decodeOrThrow(t.array(Even), [2, 8])).toEqual([1, 4]);
    expect(issuesOf(t.decode(t.array(Even), [2, 3, "4"]))).toEqual([
      ["$[1]", "odd"],
      ["$[2]", "type"],
    ]);
  });

  it("sees the absent value or the default, and keeps the other modifiers", () => {
    const Query = t.object({
      tags: t.transform(t.rename("t", t.optional(t.string)), (text) => text?.split(",") ?? []),
      size: t.transform(t.withDefault(t.int, 2, { onNull: true }), (n) => n * 10),
      note: t.optional(length),
    });
    expect(t.decodeOrThrow(Query, {})).toStrictEqual({ tags: [], size: 20 });
    expect(t.decodeOrThrow(Query, { size: null })).toStrictEqual({ tags: [], size: 20 });
    expect(t.decodeOrThrow(Query, { t: "a,b", size: 3, note: "abc" })).toStrictEqual({
      tags: ["a", "b"],
      size: 30,
      note: 3,
    });
    expect(t.decodeQuery(Query, "size=4")).toEqual({ ok: true, value: { tags: [], size: 40 } });
    expect(t.decodeOrThrow(t.partial(Query), {})).toStrictEqual({});
  });

  it("runs later rules and steps on what an absent key gives", () => {
    const count = t.transform(t.optional(t.string), (text) => text?.length ?? 0);
    expect(issuesOf(t.decode(t.object({ a: count.with(t.min(1)) }), {}))).toEqual([
      ["$.a", "range"],
    ]);
    const twice = t.transform(count, (n) => `${n}!`);
    expect(t.decodeOrThrow(t.object({ a: twice }), {})).toEqual({ a: "0!" });
    expect(t.decodeOrThrow(twice, undefined)).toBe("0!");
  });

  it("refuses a wrong definition where it is written, and a promise when it comes", () => {
    expect(() => t.transform(t.string, "trim" as never)).toThrow("transform: expected a function");
    expect(() => t.preprocess(t.string as never, t.int)).toThrow("preprocess: expected a function");
    expect(() => t.transform(t.string, String, { id: "" })).toThrow("expected the id");
    expect(() => t.asString(t.transform(t.optional(t.int), Number))).toThrow("go inside");
    const waiting = t.transform(t.string, () => Promise.reject(new Error("late")));
    expect(() => t.decode(waiting, "a")).toThrow("use transformAsync");
  });
});

describe("pipe and preprocess", () => {
  it("report the second codec's issues at the value's path", () => {
    expect(t.decodeOrThrow(port, "80")).toBe(80);
    expect(issuesOf(t.decode(t.object({ port }), { port: "0" }))).toEqual([["$.port", "range"]]);
  });

  it("leave an absent key absent, unless there is a default", () => {
    const text = t.optional(t.string);
    const Fields = t.object({
      a: t.pipe(text, t.date),
      b: t.pipe(text, t.withDefault(t.string, "b")),
      c: t.pipe(t.withDefault(t.string, "8"), port),
    });
    expect(t.decodeOrThrow(Fields, {})).toStrictEqual({ b: "b", c: 8 });
  });

  it("count undefined from preprocess as absent", () => {
    const blank = (value: unknown): unknown => (value === "" ? undefined : value);
    const Form = t.object({
      note: t.preprocess(blank, t.optional(t.string)),
      since: t.preprocess(blank, t.withDefault(t.date, new Date(0))),
    });
    for (const wire of [{}, { note: "", since: "" }])
      expect(t.decodeOrThrow(Form, wire)).toStrictEqual({ since: new Date(0) });
  });

  it("keep a secret out of the second codec's issues", () => {
    const result = t.decode(t.pipe(t.secret(t.string), t.enumOf(["a"])), "hunter2");
    expect(result.ok).toBe(false);
    expect(JSON.stringify(result)).not.toContain("hunter2");
  });

  it("let override reach both codecs", () => {
    const swapped = t.override(t.pipe(t.unknown, t.date), [[t.date, t.epochMillis]]);
    expect(t.decodeOrThrow(swapped, 5)).toEqual(new Date(5));
  });
});

describe("decoding never needs the other direction", () => {
  it("copies a default or a fallback, and fills the defaults inside it", () => {
    const words = t.transform(t.string, (text) => new Set(text.split(" ")));
    const Inner = t.object({
      words: t.withDefault(words, new Set(["a"])),
      size: t.transform(t.withDefault(t.string, "abc"), (text) => text.length),
      at: t.withDefault(t.date, new Date(0)),
      list: t.array(t.union([t.int, t.object({ n: t.withDefault(length, 7) })])),
    });
    const Outer = t.object({
      inner: t.withDefault(Inner, { list: [1, {}] }),
      other: t.fallback(length, -1),
    });
    const [first, second] = [1, 2].map((other) => t.decodeOrThrow(Outer, { other }));
    expect(first).toStrictEqual({
      inner: { words: new Set(["a"]), size: 3, at: new Date(0), list: [1, { n: 7 }] },
      other: -1,
    });
    expect(first!.inner.words).not.toBe(second!.inner.words);
  });

  it("holds a default to the rules and the codec after the step", () => {
    for (const codec of [port, length.with(t.min(1))]) {
      const Holder = t.object({ a: t.withDefault(codec, 0) });
      expect(issuesOf(t.decode(Holder, {}))).toEqual([["$.a", "range"]]);
    }
  });

  it("does not take instances of a subclass for equal because their items are", () => {
    class Team extends Set {
      constructor(readonly name: string) {
        super();
      }
    }
    const listOf = (make: (name: string) => unknown) =>
      t.array(t.transform(t.string, make)).with(t.unique());
    const [teams, buffers] = [
      listOf((name) => new Team(name)),
      listOf((name) => Buffer.from(name)),
    ];
    expect(t.decode(teams, ["a", "b"]).ok).toBe(true);
    expect(t.decode(buffers, ["a", "b", "a"]).issues).toMatchObject([{ path: [2] }]);
  });

  it.each([
    [t.map(t.string, t.int), { a: 1 }, { a: 2 }],
    [t.set(t.int), [1, 2], [2, 1]],
    [t.bytes, "AQI=", "AQM="],
  ])("finds the repeats that it would without the step (%#)", (codec, first, other) => {
    for (const item of [codec, t.transform(codec, (value) => value)]) {
      const list = t.array(item).with(t.unique());
      expect(t.decode(list, [first, other, first]).issues).toMatchObject([{ path: [2] }]);
    }
  });

  it("compares the typed values in unique, set and the keys of a map", () => {
    const boxed = t.transform(t.string, (text) => ({ size: text.length }));
    for (const list of [t.array(boxed).with(t.unique()), t.set(boxed)]) {
      expect(t.decode(list, ["a", "bb"]).ok).toBe(true);
      expect(t.decode(list, ["a", "b"]).ok).toBe(false);
    }
    expect(t.decodeOrThrow(t.map(boxed, t.int), { ab: 1 })).toEqual(new Map([[{ size: 2 }, 1]]));
  });

  it("picks a union's member by the tag under a step", () => {
    const Shape = t.union([
      t.transform(t.object({ is: t.literal("square"), side: t.int }), ({ side }) => side ** 2),
      t.transform(t.object({ is: t.literal("dot") }), () => 0),
    ]);
    expect(t.decodeOrThrow(Shape, { is: "square", side: 3 })).toBe(9);
    expect(issuesOf(t.decode(Shape, { is: "square" }))).toEqual([["$.side", "missing"]]);
  });

  it("runs a rule across fields when another field fails", () => {
    const Range = t
      .object({ from: length, to: t.rename("TO", t.withDefault(length, 1)), other: t.int })
      .with(t.refine(({ from, to }) => from < to, { fields: ["from", "to"], path: ["to"] }));
    expect(issuesOf(t.decode(Range, { from: "abc" }))).toEqual([
      ["$.other", "missing"],
      ["$.TO", "custom"],
    ]);
  });

  it("replaces a step's value whole in a patch", () => {
    const sum = t.transform(t.object({ a: t.int, b: t.int }), ({ a, b }) => a + b);
    const Patch = t.patch(t.object({ sum, name: t.string }));
    expect(t.decodeOrThrow(Patch, { sum: { a: 1, b: 2 } })).toEqual({ sum: 3 });
    expect(issuesOf(t.decode(Patch, { sum: { a: 1 } }))).toEqual([["$.sum.b", "missing"]]);
  });
});

describe("writing", () => {
  it.each<[string, t.AnyField, unknown]>([
    ["the root", length, 1],
    ["$.a", t.object({ a: t.optional(t.rename("b", length)) }), {}],
    ["$.a[*]", t.object({ a: t.array(port) }), { a: [] }],
    ["$[1]", t.tuple([t.int, t.nullable(length)]), [1, null]],
    ["$[*]", t.record(t.union([t.boolean, length])), {}],
    ["$[*]", t.object({ a: t.int }, { rest: length }), { a: 1 }],
    ["$.a", t.readonly(t.object({ a: t.firstOf([t.int, length]) })), { a: 1 }],
    ["$.a", t.object({ a: t.optional(t.lazy(() => length)) }), {}],
  ])("names %s, though the value does not reach it", (path, codec, value) => {
    const message = `the one-way step at ${path} cannot be written`;
    expect(() => t.encode(codec, value)).toThrow(TypeError);
    expect(() => t.encode(codec, value)).toThrow(`encode: ${message}`);
    expect(() => t.encoder(codec)["~standard"].validate(value)).toThrow(`encoder: ${message}`);
    expect(() => t.encodeQuery(codec, value)).toThrow(`encodeQuery: ${message}`);
    expect(() => t.encodeForm(codec, value)).toThrow(`encodeForm: ${message}`);
    expect(() => t.applyPatch(codec as t.AnyCodec, value, {})).toThrow(`applyPatch: ${message}`);
  });

  it("lets validate check a pipe by its second codec, and refuses a bare transform", () => {
    const Server = t.object({ port });
    expect([80, 0, "80"].map((port) => t.is(Server, { port }))).toEqual([true, false, false]);
    expect(() => t.validate(t.object({ a: t.optional(length) }), {})).toThrow(
      "validate: the one-way step at $.a cannot check a typed value",
    );
  });
});

describe("typed values", () => {
  it("are cleaned by a pipe's second codec, and a bare transform says that it cannot", async () => {
    const Server = t.object({
      port,
      name: t.preprocess(String, t.withDefault(t.string.with(t.trim()), "local")),
    });
    expect(t.cleanOrThrow(Server, { port: 80, name: " a ", x: 1 })).toEqual({
      port: 80,
      name: "a",
    });
    expect(t.cleanOrThrow(Server, { port: 80 })).toEqual({ port: 80, name: "local" });
    expect(issuesOf(t.clean(Server, { port: "80" }))).toEqual([["$.port", "type"]]);
    const Bare = t.object({ a: t.optional(length) });
    const message = "the one-way step at $.a cannot check a typed value";
    expect(() => t.clean(Bare, {})).toThrow(`clean: ${message}`);
    expect(() => t.validator(Bare)).toThrow(`validator: ${message}`);
    await expect(t.cleanAsync(Bare, {})).rejects.toThrow(`cleanAsync: ${message}`);
  });

  it("reach a step through its base", () => {
    const year = t.transform(t.date, (date) => date.getUTCFullYear());
    expect(t.decodeOrThrow(t.union([t.boolean, year]), new Date(0))).toBe(1970);
    const Empty = t.union([t.pipe(t.string, t.url), t.object({ host: t.optional(t.string) })]);
    expect(t.decode(Empty, new URL("https://a.example")).ok).toBe(true);
  });

  it("never skip a step inside a set, a map or a class", () => {
    expect(issuesOf(t.decode(t.set(length), new Set([1])))).toEqual([["$", "type"]]);
    expect(issuesOf(t.decode(t.map(t.string, length), new Map()))).toEqual([["$", "type"]]);
    class Word {
      text: unknown = "abc";
    }
    expect(t.decodeOrThrow(t.classOf(Word, { text: length }), new Word()).text).toBe(3);
  });
});

describe("transformAsync", () => {
  it("never hands a step the value that stood in for a part while that waited", async () => {
    const later = <T>(value: T) => Promise.resolve(value);
    const Doubled = t.transformAsync(t.int, (n) => later(n * 2));
    const Box = t.firstOf([t.object({ n: Doubled }), t.object({})]);
    const Shared = t.union([
      t.object({ box: Box, other: t.int }),
      t.object({ box: t.transformAsync(Box, later) }),
    ]);
    const seen: unknown[] = [];
    const cases: [t.AnyCodec, unknown, unknown][] = [
      [t.transformAsync(t.fallback(Doubled, 0), later), 2, 4],
      [t.transformAsync(Box, later), { n: 2 }, { n: 4 }],
      [t.pipe(t.fallback(Doubled, 0), Doubled), 2, 8],
      [t.transform(t.fallback(Doubled, 0), (n) => (seen.push(n), n)), 2, 4],
      [Shared, { box: { n: 2 } }, { box: { n: 4 } }],
    ];
    for (const [codec, wire, value] of cases)
      expect(await t.decodeAsync(codec, wire)).toEqual({ ok: true, value });
    expect(new Set(seen)).toEqual(new Set([4]));
  });

  it("waits, calls back once for each value, and keeps paths across the wait", async () => {
    const find = vi.fn(async (id: number, ctx: t.Ctx) => {
      await Promise.resolve();
      return id ? { id, at: ctx.path } : ctx.fail("no such user");
    });
    const Users = t.array(t.transformAsync(t.int, find));
    expect(await t.decodeAsync(Users, [7, 7])).toEqual({
      ok: true,
      value: [0, 1].map((index) => ({ id: 7, at: [index] })),
    });
    expect(find).toHaveBeenCalledTimes(2);
    expect(issuesOf(await t.decodeAsync(Users, [1, 0, "x"]))).toEqual([
      ["$[1]", "custom"],
      ["$[2]", "type"],
    ]);
    expect(() => t.decode(Users, [])).toThrow("use decodeAsync");
  });

  it("follows steps that make a new value each time, and sees absence", async () => {
    let made = 0;
    const boxes = t.transform(t.optional(t.string), (text) => new Set(text));
    const counter = t.transform(t.string, () => ++made);
    const size = t.transformAsync(t.int, (count) => Promise.resolve(count));
    const Sizes = t.object({
      a: t.transformAsync(boxes, (set) => set.size),
      b: t.pipe(counter, size),
    });
    expect(await t.decodeAsync(Sizes, { b: "xy" })).toEqual({ ok: true, value: { a: 0, b: 1 } });
  });

  it("waits on every level of a deep recursion, and for a step that it delegates to", async () => {
    const Depth: t.Codec<number> = t.transformAsync(
      t.array(t.lazy(() => Depth)),
      ([inner = 0]) => inner + 1,
    );
    const deep: unknown = JSON.parse("[".repeat(50) + "]".repeat(50));
    expect(await t.decodeAsync(Depth, deep)).toEqual({ ok: true, value: 50 });
    const Outer = t.transformAsync(t.json, (wire, ctx) => -ctx.decode(Depth, wire));
    expect(await t.decodeAsync(Outer, [[]])).toEqual({ ok: true, value: -2 });
  });

  it("runs at most 1,000 callbacks at once", async () => {
    let [running, most] = [0, 0];
    const Slow = t.transformAsync(t.int, async () => {
      most = Math.max(most, ++running);
      await Promise.resolve();
      running--;
    });
    expect((await t.decodeAsync(t.array(Slow), Array(2500).fill(1))).ok).toBe(true);
    expect(most).toBe(1000);
  });
});
