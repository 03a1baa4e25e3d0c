import { FAILED, nodeOf, type AnyField } from "@twoway/core/internal";
import ts from "typescript";
import * as ahead from "twoway/ahead";
import * as t from "twoway/browser";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { forRandomCodecs, randomCodec } from "../../../core/src/testing/random-codec.js";
import { compile } from "../compile.js";
import type { Saved } from "./link.js";
import { save } from "./save.js";
import { survey } from "./survey.js";

const sourceOf = (codec: AnyField) =>
  save(nodeOf(codec, "save"), "Order", ["read", "write", "decode", "encode", "validate"]);
const saved = (codec: AnyField): Saved => new Function("ahead", `return ${sourceOf(codec)}`)(ahead);
const fastOf = (codec: AnyField) => nodeOf(codec, "fast").fastCode!;
const fingerprint = (codec: AnyField) => survey(nodeOf(codec, "survey"))!.fingerprint;

const warn = vi.fn();
beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(warn.mockReset()));
afterEach(() => void vi.restoreAllMocks());

it("saved code, linked to a codec that is defined anew, gives what run-time code gives", () => {
  let [seed, ran] = [0, 0];
  forRandomCodecs(120, {}, ({ codec }, random) => {
    const { codec: twin, make } = randomCodec(seed++, {});
    const value = make(random);
    // Use must leave no trace in a description.
    const [text, wire] = [t.stringify(twin, value), t.encode(twin, value)];
    const [linked, compiled] = [fastOf(ahead.link(twin, saved(codec))), fastOf(compile(twin))];
    const inputs = { parse: text, decode: wire, stringify: value, encode: value, is: value };
    for (const [name, input] of Object.entries(inputs) as [keyof typeof inputs, unknown][]) {
      const result = linked[name](input, undefined);
      expect(result).toEqual(compiled[name](input, undefined));
      if (result !== FAILED) ran++;
    }
    expect(warn).not.toHaveBeenCalled();
  });
  expect(ran).toBeGreaterThan(400);
});

it("codecs with one fingerprint have one source", () => {
  const sources = new Map<string, string | undefined>();
  forRandomCodecs(400, { depth: 1 }, ({ codec }) => {
    const source = sourceOf(codec);
    expect(source).toBe(sources.get(fingerprint(codec)) ?? source);
    sources.set(fingerprint(codec), source);
  });
  expect(sources.size).toBeLessThan(400);
});

it("saved code means the same in a TypeScript file, where `a < b > (c)` would be a call", () => {
  forRandomCodecs(40, {}, ({ codec }) => {
    const visit = (node: ts.Node): void => {
      if (ts.isTypeNode(node)) throw new Error(`read as a type at ${node.pos}`);
      node.forEachChild(visit);
    };
    expect(() =>
      visit(ts.createSourceFile("a.ts", `(${sourceOf(codec)})`, ts.ScriptTarget.Latest)),
    ).not.toThrow();
  });
});

describe("the fingerprint", () => {
  const field = (codec: AnyField, options?: t.ObjectOptions) => t.object({ a: codec }, options);
  const even = () => t.int.with(t.refine((n) => n % 2 === 0, { message: "even" }));
  const shared = even();
  const tags = (a: string) =>
    t.union([t.object({ k: t.literal(a) }), t.object({ k: t.literal("z") })]);
  const withGetter = (codec: t.AnyCodec) =>
    t.object({
      get a() {
        return codec;
      },
    });
  const pair = t.object({ a: t.int, b: t.int }, { unknownKeys: "keep" });

  it.each<[string, AnyField, AnyField]>([
    ["a kind", field(t.int), field(t.number)],
    ["a key", t.object({ a: t.int }), t.object({ b: t.int })],
    ["the order of fields", t.object({ a: t.int, b: t.int }), t.object({ b: t.int, a: t.int })],
    ["a wire name", field(t.rename("b", t.int)), field(t.rename("c", t.int))],
    [
      "an alias",
      field(t.rename("b", t.int, { aliases: ["c"] })),
      field(t.rename("b", t.int, { aliases: ["d"] })),
    ],
    ["naming", field(t.int), field(t.int, { naming: "PascalCase" })],
    ["unknownKeys", field(t.int), field(t.int, { unknownKeys: "reject" })],
    ["a withheld key", t.omit(pair, ["b"]), field(t.int, { unknownKeys: "keep" })],
    ["presence", field(t.int), field(t.optional(t.int))],
    ["a default", field(t.withDefault(t.number, 0)), field(t.withDefault(t.number, -0))],
    [
      "a key in a default",
      field(t.withDefault(t.json, { message: 1 })),
      field(t.withDefault(t.json, { message: 2 })),
    ],
    [
      "a default's being a callback",
      field(t.withDefault(t.int, 1)),
      field(t.withDefault(t.int, () => 1)),
    ],
    ["the type of a literal", t.literal(1), t.literal("1")],
    ["ignoreCase", t.enumOf(["a"]), t.enumOf(["a"], { ignoreCase: true })],
    ["a tag", tags("a"), tags("b")],
    ["the key of a tag", t.tagged("j", { x: pair }), t.tagged("k", { x: pair })],
    ["a range", t.int64, t.uint64],
    ["a conversion", t.epochMillis, t.custom(t.int, { decode: (n) => n, encode: (n) => n })],
    ["a rule", t.string.with(t.trim()), t.string.with(t.email())],
    ["what a getter gives", withGetter(t.int), withGetter(t.string)],
    ["what lazy gives", t.lazy(() => t.int), t.lazy(() => t.string)],
    ["whether two places share a codec", t.tuple([shared, shared]), t.tuple([even(), even()])],
  ])("sees %s", (_, before, after) => {
    expect(fingerprint(after)).not.toBe(fingerprint(before));
  });

  it("does not see docs, messages, or the name that a minifier gives a class", () => {
    const codecOf = (word: string, Class: new () => object) =>
      t.describe(t.classOf(Class, { a: t.int.with(t.min(1, word)) } as never), {
        description: word,
      });
    expect(fingerprint(codecOf("one", class Long {}))).toBe(
      fingerprint(codecOf("two", class L {})),
    );
  });
});

describe("a source that has changed", () => {
  const before = t.object({ total: t.int });

  it("gives the source's results, and says so once", () => {
    const codec = ahead.link(t.object({ total: t.string }), saved(before));
    expect(warn).not.toHaveBeenCalled();
    expect(t.parse(codec, '{"total":1}').ok).toBe(false);
    expect(t.stringify(codec, { total: "1" })).toBe('{"total":"1"}');
    expect(warn.mock.calls).toEqual([
      [
        'twoway: Order has changed since it was compiled, so it runs without its saved code. Run "twoway compile" again.',
      ],
    ]);
  });

  it("needs no new code where only a callback has", () => {
    const atLeast = (least: number) =>
      t.int.with(t.refine((n) => n >= least, { message: "too small" }));
    const codec = ahead.link(atLeast(5), saved(atLeast(1)));
    expect([t.parse(codec, "5").ok, t.parse(codec, "4").ok]).toEqual([true, false]);
    expect(t.explain(codec).tiers.parse).toBe("generated");
    expect(warn).not.toHaveBeenCalled();
  });

  it("is passed on as it is where it is no codec any more", () => {
    expect(ahead.link(undefined as never, saved(before))).toBeUndefined();
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("Order is no longer a codec"));
  });

  it("never runs the code of another edition, whatever form that has", () => {
    const codec = ahead.link(before, { name: "Order", edition: "0.0.1+abc" } as Saved);
    expect(t.parseOrThrow(codec, '{"total":1}')).toEqual({ total: 1 });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining("was compiled by twoway 0.0.1+abc"));
  });
});

it("a codec without end cannot be saved", () => {
  const nest = (item: t.AnyCodec): t.AnyCodec => t.lazy(() => t.tuple([item], nest(t.array(item))));
  expect(sourceOf(nest(t.int))).toBeUndefined();
});
