import { readdirSync, readFileSync } from "node:fs";
import { dataPath, describeWithData } from "@twoway/tools/data";
import fc from "fast-check";
import JSON5 from "json5";
import * as jsonc from "jsonc-parser";
import { describe, expect, it, vi } from "vitest";
import { JsonReader, JsonSyntaxError, parseJson, type Syntax } from "../index.js";

const SYNTAXES = ["json", "jsonc", "json5", "lenient"] as const;
const REFUSED = Symbol("refused");

/** By the grammar alone, where `parseJson` might hand strict JSON to the native parser. */
function ours(text: string, syntax: Syntax) {
  try {
    const reader = new JsonReader(text, { syntax });
    const value = reader.nextValue();
    reader.end();
    return value;
  } catch (error) {
    if (error instanceof JsonSyntaxError) return REFUSED;
    throw error;
  }
}

function theirs(parse: (text: string) => unknown, text: string) {
  try {
    return parse(text);
  } catch {
    return REFUSED;
  }
}

function parseJsonc(text: string) {
  const errors: jsonc.ParseError[] = [];
  const value = jsonc.parse(text, errors, { allowTrailingComma: true });
  if (errors.length) throw new Error("refused");
  return value;
}

describeWithData("the public test suites", () => {
  it("reads JSONTestSuite's valid cases as JSON.parse does, in every syntax", () => {
    const names = readdirSync(dataPath("json-parsing", "test_parsing"));
    expect(names.length).toBeGreaterThan(90);
    for (const name of names) {
      const bytes = readFileSync(dataPath("json-parsing", "test_parsing", name));
      const expected = JSON.parse(bytes.toString());
      expect(ours(bytes.toString(), "json"), name).toStrictEqual(expected);
      for (const syntax of SYNTAXES) expect(parseJson(bytes, { syntax }), name).toEqual(expected);
    }
  });

  it("refuses JSONTestSuite's broken UTF-8, and reads its other odd cases as JSON.parse does", () => {
    for (const name of readdirSync(dataPath("json-parsing", "test_transform"))) {
      const bytes = readFileSync(dataPath("json-parsing", "test_transform", name));
      if (/\d_invalid/.test(name)) expect(() => parseJson(bytes), name).toThrow("invalid UTF-8");
      else expect(ours(bytes.toString(), "json"), name).toEqual(JSON.parse(bytes.toString()));
    }
  });

  it("accepts and refuses each JSON5 case as its extension says", () => {
    const names = readdirSync(dataPath("json5"), { recursive: true, encoding: "utf8" }).filter(
      (name) => /[/\\].*\.(json5?|txt)$/.test(name),
    );
    expect(names.length).toBeGreaterThan(110);
    for (const name of names) {
      const text = readFileSync(dataPath("json5", name), "utf8");
      const expected = name.endsWith(".txt") ? REFUSED : (0, eval)(`(${text}\n)`);
      expect(ours(text, "json5"), name).toEqual(expected);
      if (expected !== REFUSED) expect(ours(text, "lenient"), name).toEqual(expected);
      expect(ours(text, "json"), name).toEqual(theirs(JSON.parse, text));
    }
  });

  it.each(["twitter", "citm_catalog"])("reads %s as JSON.parse does", (name) => {
    const text = readFileSync(dataPath("corpus", `${name}.json`), "utf8");
    expect(JSON.stringify(ours(text, "json"))).toBe(JSON.stringify(JSON.parse(text)));
  });
});

describe("on good and damaged text", () => {
  // prettier-ignore
  const piece = fc.constantFrom(
    ...`{}[],:"'\\/*-+.eE019xXu_$=#ab \n\r\t\v\0\u00a0\u2028é😀`,
    "//", "/*", "*/", "true", "null", "NaN", "Infinity", "\\u0041", "\\x41", "\\\n", "0x", '"a"', '"a":',
  );
  const written = fc
    .tuple(fc.jsonValue({ maxDepth: 3 }), fc.constantFrom(JSON, JSON5), fc.nat(2))
    .map(([value, format, indent]) => format.stringify(value, null, indent));
  const damaged = fc
    .tuple(written, fc.array(fc.tuple(fc.nat(), fc.nat(1), piece), { maxLength: 2 }))
    .map(([text, edits]) =>
      edits.reduce((result, [place, cut, added]) => {
        const at = place % (result.length + 1);
        return result.slice(0, at) + added + result.slice(at + cut);
      }, text),
    );
  const soup = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(""));
  const wrapped = fc
    .tuple(soup, fc.constantFrom("[?]", '"?"', "{?:1}", "[1?]"))
    .map(([inside, frame]) => frame.replace("?", () => inside));
  const texts = fc.oneof(damaged, soup, wrapped).filter((text) => !text.includes("__proto__"));

  it.each([
    ["json", JSON.parse],
    ["jsonc", parseJsonc],
    ["json5", JSON5.parse],
  ] as const)("%s agrees with its reference parser", (syntax, parse) => {
    // json5 warns of each U+2028 in a string.
    vi.spyOn(console, "warn").mockImplementation(() => {});
    fc.assert(
      fc.property(texts, (text) => {
        const expected = theirs(parse, text);
        expect(ours(text, syntax)).toEqual(expected);
        expect(theirs(() => parseJson(text, { syntax }), text)).toEqual(expected);
      }),
      { seed: 1, numRuns: 2500 },
    );
  });

  it("each syntax reads all that the stricter one does, to the same value", () => {
    fc.assert(
      fc.property(
        // Only JSON5 ends a line comment at U+2028.
        texts.filter((text) => !/\/\/[^]*\u2028/.test(text)),
        (text) => {
          const values = SYNTAXES.map((syntax) => ours(text, syntax));
          for (const level of [0, 1, 2]) {
            if (values[level] !== REFUSED) expect(values[level + 1]).toEqual(values[level]);
          }
        },
      ),
      { seed: 2, numRuns: 1000 },
    );
  });
});
