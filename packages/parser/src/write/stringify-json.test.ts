import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { parseJson, RawNumber, stringifyJson } from "../index.js";

it("is the inverse of parseJson", () => {
  const long = fc.bigInt({ min: 2n ** 53n });
  const double = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(fc.tuple(fc.jsonValue({ stringUnit: "binary" }), long, double), (value) => {
      const text = stringifyJson(value, { escape: "ascii", sortKeys: true });
      expect(text).toMatch(/^[ -\x7f]*$/);
      expect(parseJson(text, { numbers: "natural" })).toEqual(value);
    }),
    { seed: 5, numRuns: 300 },
  );
});

it.each([undefined, 2, 20, "\t"])(
  "lays text out as JSON.stringify does with indent %j",
  (indent) => {
    const value = { a: [1, [], {}, { b: undefined }], "": { c: "\ud800\n" }, d: new Date(0) };
    expect(stringifyJson(value, { indent })).toBe(JSON.stringify(value, null, indent));
  },
);

it("writes exact numbers, and an unsafe double with an exponent", () => {
  const numbers = [2n ** 64n, new RawNumber("19.90"), -0, 1e20];
  expect(stringifyJson(numbers)).toBe("[18446744073709551616,19.90,-0,1e+20]");
});

it("sorts keys at every level, digits too", () => {
  const value = { b: { z: 1, 10: 2, 9: 3 }, a: 0 };
  expect(stringifyJson(value, { sortKeys: true })).toBe('{"a":0,"b":{"10":2,"9":3,"z":1}}');
});

it("escapes for a script element", () => {
  expect(stringifyJson({ "<": "</script>&\u2028é" }, { escape: "html" })).toBe(
    '{"\\u003c":"\\u003c/script\\u003e\\u0026\\u2028é"}',
  );
});

it.each([
  [NaN, "NaN"],
  [-Infinity, "-Infinity"],
  [undefined, "undefined"],
  [() => 1, "a function"],
  [Symbol(), "a symbol"],
  [new Map(), "an instance of Map"],
  [new Uint8Array(1), "an instance of Uint8Array"],
  [new Date(NaN), "an invalid Date"],
])("refuses %s and names the path", (value, what) => {
  expect(() => stringifyJson({ "a b": [0, value] })).toThrow(
    `$["a b"][1]: JSON cannot hold ${what}`,
  );
});

it("refuses a cycle, also through toJSON, but not a value that is shared", () => {
  const shared = {};
  expect(stringifyJson([shared, shared])).toBe("[{},{}]");
  const loop = { list: [] as unknown[] };
  loop.list.push(loop);
  expect(() => stringifyJson(loop)).toThrow("$.list[0]: JSON cannot hold a cycle");
  const wrapping = { toJSON: (): unknown => ({ self: wrapping }) };
  expect(() => stringifyJson(wrapping)).toThrow("$.self: JSON cannot hold a cycle");
});

it("writes any depth", () => {
  const text = "[".repeat(50_000) + "]".repeat(50_000);
  expect(stringifyJson(parseJson(text, { maxDepth: Infinity }))).toBe(text);
});

it("lets nothing but JSON in through a raw number or an indent", () => {
  expect(() => new RawNumber('1,"admin":true')).toThrow(TypeError);
  expect(() => stringifyJson([1], { indent: "0," })).toThrow(TypeError);
});

it("writes a raw number from another copy of the module", async () => {
  vi.resetModules();
  const other = await import("../values/numbers.js");
  expect(other.RawNumber).not.toBe(RawNumber);
  expect(stringifyJson([new other.RawNumber("1.50")])).toBe("[1.50]");
});
