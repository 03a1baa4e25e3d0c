// Keys that JavaScript objects treat specially, on every tier.
import * as core from "@twoway/core";
import * as json from "@twoway/json";
import { describe, expect, it } from "vitest";
import { compile } from "./compile.js";
import { on } from "./testing/tiers.js";

const t = { ...core, ...json };
const PATHS = [
  ["plain", (codec) => codec],
  ["on tables", (codec) => on("tables", codec)],
  ["compiled", compile],
];

describe.each(PATHS)("a Map keeps its order, %s", (_, use) => {
  const text = '{"30":"a","07":"b","x":"c","12":"d"}';
  const Names = t.map(t.string, t.string);
  const order = ["30", "07", "x", "12"];
  const names = new Map(order.map((key, index) => [key, "abcd"[index]]));

  it.each([
    ["alone", Names, text],
    ["with number keys", t.map(t.int, t.int), '{"3":1,"-1":2,"2":3}'],
    ["nested", t.map(t.string, t.array(Names)), `{"2":[${text},{"2":"","1":""}],"1":[]}`],
    ["in a union", t.union([t.record(t.int), Names]), text],
    ["under a tag", t.tagged("t", { m: Names }), `{"t":"m",${text.slice(1)}`],
    ["in a string", t.jsonString(Names), JSON.stringify(text)],
    ["beside exact numbers", t.map(t.string, t.int64), '{"2":9007199254740993,"1":1}'],
    [
      "behind a callback",
      t.custom(Names, { decode: (map) => [...map], encode: (list) => new Map(list) }),
      text,
    ],
  ])("%s", (_, plain, text) => {
    const codec = use(plain);
    for (const options of [undefined, { syntax: "jsonc" }]) {
      const value = t.parseOrThrow(codec, text, options);
      expect(t.stringify(codec, value)).toBe(text);
      expect(new TextDecoder().decode(t.stringifyBytes(codec, value))).toBe(text);
      expect(t.stringify(codec, value, { indent: 1 }).replace(/\s/g, "")).toBe(text);
    }
  });

  it("in the Map itself, from text and from a stream", async () => {
    expect([...t.parseOrThrow(use(Names), text).keys()]).toEqual(order);
    const { value } = await t.parseStream(use(Names), [`[${text}]`]).next();
    expect([...value.value.keys()]).toEqual(order);
  });

  it("where a callback delegates", () => {
    const decode = (wire, ctx) => ctx.decode(Names, wire);
    const codec = use(t.array(t.custom(t.unknown, { decode, encode: () => null })));
    expect([...t.parseOrThrow(codec, `[${text}]`)[0].keys()]).toEqual(order);
  });

  it("of the repeated value that was kept", () => {
    const twice = '{"m":{"2":"","1":"","3":""},"m":{"3":"","2":"","1":""}}';
    const read = (duplicateKeys) =>
      [...t.parseOrThrow(use(t.object({ m: Names })), twice, { duplicateKeys }).m.keys()].join("");
    expect([read("first"), read("last")]).toEqual(["213", "321"]);
  });

  it("in a default", () => {
    const codec = use(t.object({ m: t.withDefault(Names, names) }));
    expect([...t.parseOrThrow(codec, "{}").m.keys()]).toEqual(order);
    expect(t.stringify(codec, {})).toBe(`{"m":${text}}`);
  });

  it("unless keys are sorted, and encode still gives a plain object", () => {
    const sorted = t.stringify(use(Names), names, { sortKeys: true });
    expect(sorted).toBe('{"07":"b","12":"d","30":"a","x":"c"}');
    expect(structuredClone(t.encode(use(Names), names))).toEqual(JSON.parse(text));
  });
});

describe.each(PATHS)("a setter on Object.prototype takes no key, %s", (_, use) => {
  const optionals = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}`, t.optional(t.int)]));
  class Box {}

  it.each([
    ["record", () => t.record(t.int)],
    ["record with checked keys", () => t.record(t.string.with(t.trim()), t.int)],
    ["map", () => t.map(t.string, t.int)],
    ["json", () => t.json],
    ["kept keys", () => t.object({}, { unknownKeys: "keep" })],
    ["field", () => t.object({ trap: t.int })],
    ["inline field", () => t.object({ inner: t.inline(t.object({ trap: t.int })) })],
    ["renamed field", () => t.object({ ...optionals(1), other: t.rename("trap", t.int) })],
    [
      "one of several optional fields",
      () => t.object({ ...optionals(7), trap: t.optional(t.int) }),
    ],
    ["one of many optional fields", () => t.object({ ...optionals(300), trap: t.optional(t.int) })],
    ["class", () => t.classOf(Box, { trap: t.int })],
  ])("%s", (_, make) => {
    const text = '{"trap":1}';
    const taken = [];
    let texts;
    Object.defineProperty(Object.prototype, "trap", {
      set: (value) => taken.push(value),
      configurable: true,
    });
    try {
      const codec = use(make());
      texts = [
        t.parseOrThrow(codec, text),
        t.parseOrThrow(codec, text, { syntax: "json5" }),
        t.decodeOrThrow(codec, JSON.parse(text)),
      ].flatMap((value) => [t.stringify(codec, value), JSON.stringify(t.encode(codec, value))]);
    } finally {
      delete Object.prototype.trap;
    }
    expect({ texts, taken }).toEqual({ texts: Array(6).fill(text), taken: [] });
  });
});

it.each(PATHS)("keeping an object sparse changes none of its keys, %s", (_, use) => {
  const text = '{"4000000000":1,"1000":2,"40":3,"41":4,"1e3":5}';
  for (const syntax of ["json", "jsonc"]) {
    for (const one of [text, '{"1000":2}']) {
      expect(t.parseOrThrow(use(t.record(t.int)), one, { syntax })).toStrictEqual(JSON.parse(one));
    }
  }
});
