import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseJson, RawNumber } from "../index.js";
import { failure } from "../testing/failure.js";
import { parseNatively } from "./native.js";

describe("numbers", () => {
  const text = "[9007199254740991, -9007199254740993, 19.90, 1e21, -0]";

  it("are doubles by default", () => {
    expect(parseJson(text)).toEqual(JSON.parse(text));
  });

  it("natural: are bigints where plain digits pass the safe range", () => {
    const expected = [9007199254740991, -9007199254740993n, 19.9, 1e21, -0];
    expect(parseJson(text, { numbers: "natural" })).toEqual(expected);
  });

  it("raw: keep their spelling", () => {
    const numbers = parseJson(text, { numbers: "raw" }) as RawNumber[];
    expect(numbers[0]).toBeInstanceOf(RawNumber);
    expect(`[${numbers.join(", ")}]`).toBe(text);
  });

  it("of JSON5 become JSON's own spelling", () => {
    const options = { syntax: "json5", numbers: "raw" } as const;
    const numbers = parseJson("[+.5, 5., -5.e3, -0xFF, -Infinity, NaN]", options) as unknown[];
    expect(numbers.join()).toBe("0.5,5,-5e3,-255,-Infinity,NaN");
    expect(parseJson("-0xFFFFFFFFFFFFFFFE", { ...options, numbers: "natural" })).toBe(
      2n - 2n ** 64n,
    );
  });

  it("are held to maxDigits where they are exact", () => {
    const long = `{"n":${"9".repeat(4301)}}`;
    expect(failure(long, { numbers: "natural" })).toMatchObject({ code: "limit", path: ["n"] });
    expect(failure("1e5000", { numbers: "raw" }).params.option).toBe("maxDigits");
    expect(parseJson(long, { numbers: "natural", maxDigits: 4301 })).toEqual({
      n: 10n ** 4301n - 1n,
    });
  });
});

describe("repeated keys", () => {
  const text = '{"a":{"x":1},"b":2,"\\u0061":[3]}';

  it("keep the last value, or the first", () => {
    expect(parseJson(text)).toEqual({ a: [3], b: 2 });
    expect(parseJson(text, { duplicateKeys: "first" })).toEqual({ a: { x: 1 }, b: 2 });
  });

  it("are refused at the repeat", () => {
    expect(failure(text, { duplicateKeys: "reject" })).toMatchObject({
      code: "duplicate_key",
      path: ["a"],
      location: { offset: 19 },
    });
  });

  it("never get past the native parser", () => {
    const word = fc.string({ unit: fc.constantFrom(...'":\\ '), maxLength: 3 });
    const members = fc.array(fc.tuple(word, fc.constantFrom(":", " :", "\n: "), word));
    fc.assert(
      fc.property(members, (members) => {
        const written = members.map(
          ([k, colon, v]) => JSON.stringify(k) + colon + JSON.stringify(v),
        );
        fc.pre(new Set(members.map(([key]) => key)).size < members.length);
        expect(parseNatively(`{${written}}`, 512)).toBeUndefined();
      }),
      { seed: 4, numRuns: 500 },
    );
  });

  it("are still seen when Object.prototype is polluted", () => {
    Object.assign(Object.prototype, { polluted: 1 });
    const value = parseNatively('{"a":1,"a":2}', 512);
    Reflect.deleteProperty(Object.prototype, "polluted");
    expect(value).toBeUndefined();
  });
});

it("leaves ordinary text to the native parser", () => {
  const value = { at: "12:30", url: "https://a.example", json: '{"a":1}', list: [{}] };
  expect(parseNatively(JSON.stringify(value, null, 2), 3)).toEqual(value);
});

it.each(["json", "json5"] as const)("%s: __proto__ and inherited names are own keys", (syntax) => {
  const value = parseJson('{"__proto__":{"x":1},"toString":2}', {
    syntax,
    duplicateKeys: "reject",
  });
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  expect(Object.entries(value as object)).toEqual([
    ["__proto__", { x: 1 }],
    ["toString", 2],
  ]);
});

describe("depth", () => {
  const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);

  it("ends at the first bracket past maxDepth", () => {
    expect(parseJson(nested(512))).toBeInstanceOf(Array);
    for (const text of [nested(513), nested(2_000_000)]) {
      expect(failure(text)).toMatchObject({ code: "limit", location: { offset: 512 } });
    }
  });

  it("counts in a value that a repeated key replaces", () => {
    expect(failure('{"a":[[]],"a":1}', { maxDepth: 2 }).code).toBe("limit");
  });

  it("cannot overflow the stack", () => {
    expect(parseJson(nested(100_000), { maxDepth: Infinity })).toBeInstanceOf(Array);
  });
});

it("throws for a mistyped option", () => {
  expect(() => parseJson("1", { syntax: "JSON5" as never })).toThrow(
    'syntax must be one of "json"',
  );
  expect(() => parseJson("1", { duplicateKeys: "error" as never })).toThrow(TypeError);
});
