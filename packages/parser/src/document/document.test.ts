import { describe, expect, it } from "vitest";
import { JsonSyntaxError, parseDocument, RawNumber } from "../index.js";

const open = (text: string) => parseDocument(text, { syntax: "json5" });
const removed = (text: string, ...path: (string | number)[]) => {
  const document = open(text);
  expect(document.remove(path)).toBe(true);
  return String(document);
};

describe("reading", () => {
  const document = open('{b: [1, "x"], "2": 0, a: {on: true}, /* c */ b: [0x10, null]}');

  it("gives values by path, and keys in the order of the text", () => {
    expect(document.get([])).toEqual({ b: [16, null], 2: 0, a: { on: true } });
    expect(document.keys([])).toEqual(["b", "2", "a"]);
    expect(document.getNumber(["b", 0])).toBe(16);
    expect(document.getBoolean(["a", "on"])).toBe(true);
    expect(document.has(["b", 1])).toBe(true);
    for (const path of [["b", 2], ["b", "length"], ["toString"], ["a", "on", "x"], [2]]) {
      expect([document.has(path), document.get(path)]).toEqual([false, undefined]);
    }
  });

  it("names the path where a typed getter finds another type, or nothing", () => {
    expect(() => document.getString(["b", 0])).toThrow("$.b[0]: expected a string, got a number");
    expect(() => document.getArray(["c"])).toThrow("$.c: expected an array, but it is absent");
    expect(() => document.get("a" as never)).toThrow("expected a path as an array");
  });

  it("heeds the options of parseJson", () => {
    const text = '{"a":9007199254740993,"a":2}';
    const first = parseDocument(text, { duplicateKeys: "first", numbers: "natural" });
    expect(first.get(["a"])).toBe(9007199254740993n);
    expect(() => parseDocument(text, { duplicateKeys: "reject" })).toThrow(JsonSyntaxError);
    expect(() => parseDocument("{} // c")).toThrow('syntax: "jsonc" allows it');
  });
});

describe("set", () => {
  it.each([
    ['{"a":1}', '{"a":1,"b":{"c":["d"]}}'],
    ['{ "a": 1 }', '{ "a": 1, "b": { "c": ["d"] } }'],
    ["{}\n", '{\n  "b": {\n    "c": [\n      "d"\n    ]\n  }\n}\n'],
    [
      "{\r\n\ta: 'x', // one\r\n}",
      "{\r\n\ta: 'x', // one\r\n\tb: {\r\n\t\tc: [\r\n\t\t\t'd',\r\n\t\t],\r\n\t},\r\n}",
    ],
  ])("follows the habits of %j", (before, after) => {
    expect(String(open(before).set(["b", "c", 0], "d"))).toBe(after);
    expect(removed(after, "b")).toBe(before);
  });

  it.each([
    ['{\n  "a": 1 // one\n  // "z": 0\n}', '{\n  "a": 1, // one\n  "b": 2\n  // "z": 0\n}'],
    ["{\n    // none yet\n}", '{\n    "b": 2\n    // none yet\n}'],
    ['{"a": 1 /* one */}', '{"a": 1 /* one */, "b": 2}'],
    ['{ "z": 0\n, "a": 1 // one\n}', '{ "z": 0\n, "a": 1 // one\n, "b": 2\n}'],
  ])("leaves each comment of %j with what it is about", (before, after) => {
    expect(String(open(before).set(["b"], 2))).toBe(after);
    expect(removed(after, "b")).toBe(before);
  });

  it("changes nothing but the value, and keeps its quotes", () => {
    const document = open(`\ufeff{ a /*1*/ : /*2*/ 'x' /*3*/ , "n": 1.50, z: "y", l: [1, 2] }`);
    document.set(["a"], `it's "so"`).set(["l"], [3n, new RawNumber("4.0")]);
    expect(String(document)).toBe(
      `\ufeff{ a /*1*/ : /*2*/ 'it\\'s "so"' /*3*/ , "n": 1.50, z: "y", l: [3, 4.0] }`,
    );
  });

  it("writes a comment that stays a comment, whatever it holds", () => {
    const comment = 'one */\n\n"x": 1,\u2028y: 2\r\x1b';
    const document = open('{\n  "a": 1\n}').set(["b"], 2, { comment });
    expect(String(document)).toBe(
      '{\n  "a": 1,\n  // one */\n  //\n  // "x": 1,\n  // y: 2\n  // \\u001b\n  "b": 2\n}',
    );
    expect(String(parseDocument('{"a":1}').set(["b"], 2, { comment }))).toBe('{"a":1,"b":2}');
  });

  it("treats __proto__ as any other key", () => {
    const document = parseDocument('{"a":1}').set(["b", "__proto__"], 2);
    expect(String(document)).toBe('{"a":1,"b":{"__proto__":2}}');
  });

  it("refuses what cannot be set, and then leaves the text as it was", () => {
    const document = parseDocument('{"a":[1]}', { maxDepth: 3 });
    expect(() => document.set(["a", 2], 0)).toThrow("$.a[2]: expected an index from 0 to 1");
    expect(() => document.set(["a", 0, "b"], 0)).toThrow("$.a[0]: expected an object, got a");
    expect(() => document.set(["b", "c"], NaN)).toThrow("$.b.c: JSON cannot hold NaN");
    expect(() => document.set(["b", "c"], undefined)).toThrow("JSON cannot hold undefined");
    expect(() => document.set(["b"], [[[]]])).toThrow("maxDepth");
    expect(() => document.remove([])).toThrow("the root cannot be removed");
    expect(String(document)).toBe('{"a":[1]}');
  });
});

describe("remove", () => {
  it("takes a key's own comments, and leaves those that a blank line sets apart", () => {
    const text = "{ // head\n  // section\n\n  // about a\n  a: 1, // a too\n  b: 2\n}";
    expect(removed(text, "a")).toBe("{ // head\n  // section\n\n  b: 2\n}");
    expect(removed("{\n  a: 1,\n  // old: 0,\n\n  b: 2\n}", "b")).toBe(
      "{\n  a: 1\n  // old: 0,\n}",
    );
    expect(removed("{\n  a: 1,\n\n  b: 2,\n\n  c: 3\n}", "b")).toBe("{\n  a: 1,\n\n  c: 3\n}");
  });

  it.each(["abc", "cba", "bac"])("keeps headings in order when all keys go (%s)", (order) => {
    const document = open("{\n  // 1\n\n  a: 1,\n  // 2\n\n  b: 2, c: 3\n}");
    for (const key of order) document.remove([key]);
    expect(String(document)).toMatch(/^{\n {2}\/\/ 1\n+ {2}\/\/ 2\n}$/);
  });

  it("never lets a comment swallow what follows", () => {
    expect(removed("[1, // one\n 2]", 1)).toBe("[1 // one\n]");
    expect(removed("[1, // one\n 2, 3]", 1)).toBe("[1, // one\n 3]");
    const document = parseDocument('{ // head\n"a": 1\n,/* two\nlines */}', { syntax: "jsonc" });
    document.remove(["a"]);
    document.set(["b"], 2, { comment: "note" });
    expect(String(document)).toBe('{ // head\n/* two\nlines */\n// note\n"b": 2\n}');
  });

  it("removes a repeated key altogether, and says when there was nothing", () => {
    expect(removed("{a: 1, b: 2, a: 3}", "a")).toBe("{b: 2}");
    expect(open("{}").remove(["a", "b"])).toBe(false);
  });

  it.each(["{ }", "{\n}", "{ /* none */ }"])("gives %j back as it was", (text) => {
    const document = open(text).set(["a"], 1);
    document.remove(["a"]);
    expect(String(document)).toBe(text);
  });
});

describe("a lone empty container with a space in it", () => {
  it.each([
    ["{ }", "a", '{ "a": 1 }'],
    ["[ ]\n", 0, "[ 1 ]\n"],
  ])("%j takes one short value on its line, and so is restored from the text", (text, key, set) => {
    expect(String(open(text).set([key], 1))).toBe(set);
    expect(removed(set, key)).toBe(text);
  });

  it("is spread over lines for more than that", () => {
    const document = open("{ }").set(["a"], 1).set(["b"], 2);
    expect(String(document)).toBe('{\n  "a": 1,\n  "b": 2\n}');
    for (const key of ["a", "b"]) document.remove([key]);
    expect(String(document)).toBe("{ }");
    expect(String(open("{ }").set(["a", 0], 1))).toBe('{\n  "a": [\n    1\n  ]\n}');
    expect(String(open("[ ]").set([0], 2).insert([0], 1))).toBe("[\n  1,\n  2\n]");
  });
});

it("knows that U+2028 ends a line comment in JSON5", () => {
  for (const text of ["[1 // one */\u2028]", "[1 // one\u2029, 2]", "[ // none\u2028]"]) {
    const document = parseDocument(text, { syntax: "json5" });
    expect(String(document)).toBe(text);
    document.insert([(document.get([]) as unknown[]).length], true);
    expect(parseDocument(String(document), { syntax: "json5" }).get([])).toEqual(document.get([]));
  }
});

it("inserts into an array, before the comments of the item that follows", () => {
  const document = open("[\n  1,\n  // two\n  2\n]").insert([1], 9).insert([0], 0);
  expect(String(document)).toBe("[\n  0,\n  1,\n  9,\n  // two\n  2\n]");
  expect(String(open("[ 1, 2 ]").insert([0], 0))).toBe("[ 0, 1, 2 ]");
});

it("keeps indexes right through many edits to a long array", () => {
  const model = Array.from({ length: 1024 }, (_, index) => index);
  const document = parseDocument(JSON.stringify(model));
  for (let turn = 0; turn < 4000; turn++) {
    const index = turn < 2000 ? 700 : (turn * 7919) % model.length;
    if (turn < 2000) document.insert([index], -turn - 1);
    else document.remove([index]);
    model.splice(index, ...((turn < 2000 ? [0, -turn - 1] : [1]) as [number]));
  }
  expect(String(document.set([model.length], 5))).toBe(JSON.stringify([...model, 5]));
});

it("reads and prints nesting that is deeper than the call stack", () => {
  const text = "[".repeat(50_000) + "]".repeat(50_000);
  expect(String(parseDocument(text, { maxDepth: Infinity }))).toBe(text);
});

describe("removing what was added", () => {
  it("takes back the line that a comment needed", () => {
    const document = open("[1, 2]").insert([0], 0, { comment: "zero" });
    expect(String(document)).toBe("[\n  // zero\n  0, 1, 2]");
    document.remove([0]);
    expect(String(document)).toBe("[1, 2]");
  });

  it.each([
    "{a: {}}",
    "{a: { }}",
    "{\n  a: { }\n}",
    "{ a: {} }",
    "{a: { }, b: { }, c: []}",
    "{\r\n\ta: {\r\n\t},\r\n\tb: {\r\n\t}\r\n}",
    "{\n  a: {\n\n  }\n}",
    "{\n  a: {\n    \n  }\n}",
  ])("restores the empty object in %j, though the text is read anew", (text) => {
    expect(removed(String(open(text).set(["a", "new"], 1)), "a", "new")).toBe(text);
  });
});
