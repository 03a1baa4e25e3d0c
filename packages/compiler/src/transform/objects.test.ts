import { runInNewContext } from "node:vm";
import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { Random } from "../../../core/src/testing/random.js";
import { FAST_TIERS } from "../testing/tiers.js";
import { agrees, fast, FROM_TYPED, givesUp, runsFast, WRITING } from "../testing/value-jobs.js";

const ALL = [...FROM_TYPED, "decode"] as const;

describe("prototypes", () => {
  const user = t.object({ isAdmin: t.optional(t.boolean) });

  it("play no part where Object.prototype gains a field's name after compiling", () => {
    runsFast(ALL, user, {});
    Object.defineProperty(Object.prototype, "isAdmin", { value: true, configurable: true });
    try {
      givesUp(ALL, user, {});
    } finally {
      Reflect.deleteProperty(Object.prototype, "isAdmin");
    }
    runsFast(ALL, user, {});
  });

  it("play no part in another realm", () => {
    givesUp(ALL, user, runInNewContext("Object.prototype.isAdmin = true; ({})"));
  });

  it("give a typed value its fields, but not wire data", () => {
    const heir: unknown = Object.create({ isAdmin: true });
    expect(fast("stringify", user, heir)).toBe('{"isAdmin":true}');
    givesUp(["decode"], user, heir);
    runsFast(ALL, user, Object.assign(Object.create(null), { isAdmin: true }));
  });

  it.each(["constructor", "toString", "__proto__"])("do not supply a field named %s", (name) => {
    const codec = t.object({ [name]: t.optional(t.unknown) });
    runsFast(ALL, codec, {});
    runsFast(ALL, codec, { [name]: { a: 1 } });
  });

  it("do not supply a union's tag", () => {
    const codec = t.union([t.object({ kind: t.literal("a") }), t.object({ kind: t.literal("b") })]);
    givesUp(["decode"], codec, Object.create({ kind: "a" }));
  });
});

describe("an object", () => {
  it.each([[[]], [new Date(0)], [new Map()], [new Set()], [new Uint8Array(0)], [() => 1], [null]])(
    "is not %o",
    (value) => givesUp(ALL, t.object({}), value),
  );

  it.each([[[]], [new Date(0)], [new Map()]])("is not %o, whatever constructor it names", (value) =>
    givesUp(ALL, t.object({}), Object.assign(value, { constructor: Object })),
  );

  it("under a tag has its fields read even where they are not enumerable", () => {
    const wire = Object.defineProperties(
      { type: "a" },
      { note: { value: "x" }, other: { value: 1 } },
    );
    for (const unknownKeys of ["drop", "reject", "keep"] as const) {
      const codec = t.tagged("type", {
        a: t.object({ note: t.optional(t.string) }, { unknownKeys }),
      });
      expect(t.decodeOrThrow(codec, wire)).toEqual({ note: "x" });
      expect(agrees("decode", codec, wire)).toBe(unknownKeys === "drop");
    }
  });

  it.each(FAST_TIERS)("is written from one read of a getter, in any order of keys (%s)", (tier) => {
    const codec = t.object({ a: t.int, b: t.int, c: t.int });
    for (const rest of [
      { b: 2, c: 3 },
      { c: 3, b: 2 },
      { undeclared: 0, b: 2, c: 3 },
    ]) {
      let reads = 0;
      const value = {
        get a() {
          return reads++ ? "changed" : 1;
        },
        ...rest,
      };
      expect(fast("stringify", codec, value, undefined, tier)).toBe('{"a":1,"b":2,"c":3}');
      expect(reads).toBe(1);
    }
  });

  it("has its defaults filled, before a rule sees it, and afresh each time", () => {
    const codec = t
      .object({ size: t.withDefault(t.int, 3), tags: t.withDefault(t.array(t.string), () => []) })
      .with(t.refine((value) => value.size === undefined, { message: "" }));
    givesUp(ALL, codec, {});
    const lists = t.object({
      size: t.withDefault(t.int, 3),
      tags: t.withDefault(t.array(t.int), [1]),
    });
    runsFast([...WRITING, "encode", "decode"], lists, {});
    givesUp(["validate"], lists, {});
    const [first, second] = [0, 1].map(() => fast("decode", lists, {}) as { tags: number[] });
    expect(first!.tags).not.toBe(second!.tags);
  });

  it("is not shown to a rule without the defaults that a callback's codec fills", () => {
    const inner = t.object({ size: t.withDefault(t.int, 3) });
    const codec = t
      .custom(t.json, {
        decode: (wire, ctx) => ctx.decode(inner, wire),
        encode: (value, ctx) => ctx.encode(inner, value),
      })
      .with(t.refine((value) => value.size === undefined, { message: "" }));
    givesUp(FROM_TYPED, codec, {});
  });

  it("leaves out the nulls of nullish fields alone under omitNulls, and still holds them to rules", () => {
    const codec = t.object({ a: t.nullish(t.int), b: t.nullable(t.int) });
    expect(fast("stringify", codec, { a: null, b: null }, { omitNulls: true })).toBe('{"b":null}');
    const ruled = t.object({
      a: t.nullish(t.int).with(t.refine((a) => a !== null, { message: "" })),
    });
    givesUp(FROM_TYPED, ruled, { a: null }, { omitNulls: true });
  });

  it("is read the same once it has come in very many shapes", () => {
    const names = Array.from({ length: 60 }, (_, index) => `field${index}`);
    const codec = t.object(Object.fromEntries(names.map((name) => [name, t.optional(t.int)])));
    const random = new Random(1);
    for (let turn = 0; turn < 60; turn++) {
      const present = random.shuffled([...names, "undeclared"]).slice(0, 20);
      runsFast(ALL, codec, Object.fromEntries(present.map((name) => [name, turn])));
    }
    runsFast(ALL, codec, Object.defineProperty({ field1: 1 }, "field0", { value: 0 }));
    runsFast(FROM_TYPED, codec, Object.create(Object.defineProperty({}, "field0", { value: 0 })));
    givesUp(ALL, codec, { field59: "1" });
  });
});

describe("depth", () => {
  it("is counted as the plain path counts it", () => {
    const inner = t.object({ list: t.array(t.json), text: t.jsonString(t.array(t.array(t.int))) });
    const codec = t.tuple([t.object({ inner: t.inline(inner) })]);
    for (const [list, text] of [
      [[[[]]], []],
      [[], [[1]]],
    ]) {
      const value = [{ inner: { list, text } }] as never;
      const wire = t.encode(codec, value);
      for (let maxDepth = 0; maxDepth < 8; maxDepth++) {
        const options = { maxDepth };
        expect(agrees("decode", codec, wire, options)).toBe(t.decode(codec, wire, options).ok);
        for (const operation of FROM_TYPED) {
          expect(agrees(operation, codec, value, options)).toBe(t.is(codec, value, options));
        }
      }
    }
  });

  it("ends a cycle", () => {
    const chain: t.Codec = t.object({ next: t.optional(t.lazy(() => chain)) });
    const value: { next?: unknown } = {};
    value.next = value;
    for (const codec of [chain, t.json]) givesUp(ALL, codec, value);
    givesUp(ALL, chain, value, { maxDepth: Infinity });
  });
});

describe("callbacks", () => {
  const through = (change: (value: string, ctx: t.Ctx) => string) =>
    t.object({ a: t.custom(t.string, { decode: change, encode: change }) });

  it("get the context", () => {
    runsFast(
      ALL,
      through((_, ctx) => String(ctx.context)),
      { a: "" },
      { context: 7 },
    );
  });

  it("make it give up by asking where they are, even if they catch what that throws", () => {
    const codec = through((_, ctx) => {
      try {
        return ctx.path.join();
      } catch {
        return "nowhere";
      }
    });
    givesUp(ALL, codec, { a: "" });
  });

  it("make it give up by causing a warning", () => {
    const lenient = t.enumWithDefault(["a"], "other");
    givesUp(
      ["decode"],
      through((value, ctx) => ctx.decode(lenient, value)),
      { a: "z" },
    );
  });
});
