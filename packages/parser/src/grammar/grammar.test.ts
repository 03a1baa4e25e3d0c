import { describe, expect, it } from "vitest";
import { parseJson, type Syntax } from "../index.js";
import { failure } from "../testing/failure.js";
import { Grammar } from "./grammar.js";
import { END } from "./tokens.js";

describe("a mistake that another syntax allows", () => {
  it.each<[string, string, Syntax, number, unknown]>([
    ['{"a":1 // note\n}', "comment", "jsonc", 8, { a: 1 }],
    ["/* note */ 1", "comment", "jsonc", 1, 1],
    ["[1, 2, ]", "trailing comma", "jsonc", 6, [1, 2]],
    ['{"a":1,}', "trailing comma", "jsonc", 7, { a: 1 }],
    ["['a']", "single quote", "json5", 2, ["a"]],
    ["{'a':1}", "single quote", "json5", 2, { a: 1 }],
    ["{name:1}", "key without quotes", "json5", 2, { name: 1 }],
    ["[0x1F]", "form of number", "json5", 2, [31]],
    ["[.5]", "form of number", "json5", 2, [0.5]],
    ["[+1]", "form of number", "json5", 2, [1]],
    ["[NaN]", "form of number", "json5", 2, [NaN]],
    ["[\u00a01]", "space character \\u00a0", "json5", 2, [1]],
    ['"a\tb"', "tab in a string", "json5", 3, "a\tb"],
    ["{content-type:1}", "key without quotes", "lenient", 2, { "content-type": 1 }],
    ["[red]", "bare word", "lenient", 2, ["red"]],
    ['{"a"=1}', '"=" after a key', "lenient", 5, { a: 1 }],
    ["# note\n1", "# comment", "lenient", 1, 1],
    ["config = [1]", '"name =" before the value', "lenient", 1, [1]],
  ])("%j is named, with the syntax that reads it", (text, mistake, syntax, column, value) => {
    const error = failure(text);
    expect(error.message).toContain(`unexpected ${mistake}`);
    expect(error.message).toContain(`syntax: "${syntax}"`);
    expect(error.params).toEqual({ messageKey: "syntax.extension", mistake, syntax });
    expect(error.location).toEqual({ line: 1, column, offset: column - 1 });
    expect(parseJson(text, { syntax })).toEqual(value);
    const stricter = ({ jsonc: "json", json5: "jsonc", lenient: "json5" } as const)[syntax];
    expect(failure(text, { syntax: stricter }).params).toEqual(error.params);
  });
});

it.each([
  ["[True]", 'expected true, false or null, got "True"'],
  ["[None]", 'expected true, false or null, got "None"'],
  ['{"a":undefined}', 'expected true, false or null, got "undefined"'],
  ["ï»¿{}", "UTF-8 was decoded as another charset"],
])("%j gets no advice to read its word as a string", (text, reason) => {
  expect(failure(text).reason).toBe(reason);
});

describe("a mistake that no syntax allows", () => {
  it.each<[string, string, number]>([
    ["[1 2]", 'missing comma; expected "," or "]"', 3],
    ['{"a":1\n"b":2}', 'missing comma; expected "," or "}"', 7],
    ["{“a”:1}", "unexpected curly quote", 1],
    ["[‘a’]", "unexpected curly quote", 1],
    ['["a”,\n1]', "unexpected curly quote", 3],
    ["{} {}", "unexpected second top-level value", 3],
    ["[1]]", 'expected the end of the text, got "]"', 3],
    ["[1}", 'expected "," or "]", got "}"', 2],
    ["[1,,2]", 'expected a value, got ","', 3],
    ['{"a" 1}', 'expected ":" after the key, got "1"', 5],
    ["{,}", 'expected a key, got ","', 1],
    ["", "expected a value, got the end of the text", 0],
    ['{"a":[1', 'expected "," or "]", got the end of the text', 7],
    ['["abc', "expected a quote to close this string", 1],
    ['"abc\\', "expected a quote to close this string", 0],
    ['"a\nb"', "line break in a string", 2],
    ['"C:\\users"', "invalid escape", 3],
  ])("%j is refused as: %s", (text, message, offset) => {
    for (const syntax of ["json", "jsonc", "json5", "lenient"] as const) {
      const error = failure(text, { syntax });
      expect(error.message).toContain(message);
      expect(error.location.offset).toBe(offset);
    }
  });

  it.each([
    ["[007]", 'expected a number with no leading zero, got "007"'],
    ["[1.2.3]", 'expected a number, got "1.2.3"'],
    ["<html>", 'expected a value, got "<html>"'],
    ["[1 /* open", 'expected "*/" to close this comment'],
  ])("%j is refused as: %s", (text, message) => {
    expect(failure(text, { syntax: "jsonc" }).reason).toContain(message);
  });
});

describe("an error", () => {
  it("is a SyntaxError that gives the place in its message", () => {
    const error = failure('{\n  "a": [1, oops]\n}');
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error.stack).toMatch(/^JsonSyntaxError: unexpected bare word/);
    expect(error.message).toMatch(/got "oops".*\(line 2, column 12\)$/);
    expect(error.path).toEqual(["a", 1]);
  });

  it("counts lines at LF, CRLF and CR, and columns in UTF-16 units", () => {
    expect(failure('[\n1,\r\n2,\r"😀" x]').location).toEqual({ line: 4, column: 6, offset: 14 });
  });

  it("gives a byte-order mark an offset but no column", () => {
    expect(failure("\ufeff[x]").location).toEqual({ line: 1, column: 2, offset: 2 });
  });

  it("has a summary that quotes no input", () => {
    for (const text of ['{"a":hunter2}', "{hunter2:1}", '{"a":1,"hunter2"}', "[0hunter2]"]) {
      const { summary, params, path } = failure(text);
      expect(JSON.stringify([summary, params, path])).not.toContain("hunter2");
    }
  });

  it("quotes little, and nothing that a terminal would obey", () => {
    const { reason } = failure(`[<\u001b\u009b\u202e${"x".repeat(1000)}]`);
    expect(reason).toMatch(/got "<\\u001b\\u009b\\u202ex+…"$/);
    expect(reason.length).toBeLessThan(100);
  });
});

describe("lenient syntax", () => {
  it("reads what is no number or literal as a string", () => {
    const text = "module.exports = { v = 1.2.3, zip: 007, n: 7, on: true, dir: a/b # note\n }";
    expect(parseJson(text, { syntax: "lenient" })).toEqual({
      v: "1.2.3",
      zip: "007",
      n: 7,
      on: true,
      dir: "a/b",
    });
  });

  it("refuses a bare URL, and does not take its rest for a comment", () => {
    expect(failure("{url: http://a.example\n}", { syntax: "lenient" }).location.offset).toBe(10);
  });

  it("reads a lone word as a string", () => {
    expect(parseJson("word // note", { syntax: "lenient" })).toBe("word");
  });
});

it("gives spans and commas, and passes comments", () => {
  const text = "x /*a*/ = {k: [1, 'b',], // c\r\n}";
  const grammar = new Grammar(text, { syntax: "lenient" });
  const pieces: string[] = [];
  while (grammar.next() !== END) pieces.push((grammar.comma < 0 ? "" : ",") + grammar.raw());
  expect(pieces).toEqual(["{", "k", "[", "1", ",'b'", ",]", ",}"]);
});

it("reads tokens of any length", () => {
  const long = "a".repeat(5_000_000);
  const text = `{${long}: '${long}', // ${long}\n n: 0.${"1".repeat(5_000_000)}e1}`;
  expect(Object.values(parseJson(text, { syntax: "json5" }) as object)).toEqual([long, 10 / 9]);
});
