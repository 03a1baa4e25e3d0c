import fc from "fast-check";
import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { chunksOf, collect, outcomes, utf8 } from "../testing/streams.js";

/** The outcomes, which must be the same however the bytes are cut. */
async function read(codec, text, options) {
  const whole = await outcomes(t.parseStream(codec, text, options));
  for (const size of [1, 2, 5])
    expect(await outcomes(t.parseStream(codec, chunksOf(utf8(text), size), options))).toEqual(
      whole,
    );
  return whole;
}

const textOf = (stream) => new Response(stream).text();

describe('format: "entries"', () => {
  const entries = (text, options = {}) => read(t.int, text, { format: "entries", ...options });

  it("gives each member in the order of the text, and goes on after one that does not fit", async () => {
    const text =
      '{"n": [{"x": 0}], "by": {"b": 1, "10": {"2": []},\n"__proto__": 3, "\\u00e9": 4}}';
    expect(await entries(text, { at: ["by"] })).toEqual([
      ["b", 1],
      "type at /by/10 1:40",
      ["__proto__", 3],
      ["é", 4],
    ]);
  });

  it("gives a key as often as it comes", async () => {
    expect(await entries('{"a":1,"a":2}')).toEqual([
      ["a", 1],
      ["a", 2],
    ]);
  });

  it("reads the looser syntaxes", async () => {
    expect(await entries("{a = 1, /* } */ 'b' /**/ : /**/ 2,}", { syntax: "lenient" })).toEqual([
      ["a", 1],
      ["b", 2],
    ]);
  });

  it.each(['{"a" 1}', '{"a":}', '{"a",1}', '{"a"::1}', '{"a"=1}', "{a:1}", "{[1]:1}", '{,"a":1}'])(
    "finds the mistake in %s where parse does",
    async (text) => {
      const [result] = await collect(t.parseStream(t.int, text, { format: "entries" }));
      expect(result.issues).toEqual(t.parse(t.json, text).issues);
    },
  );

  it("ends with an issue where the text is cut, is no object, or passes a limit", async () => {
    expect(await entries('{"a":1,"b":23')).toEqual([["a", 1], "syntax at / 1:14"]);
    expect(await entries("[1]")).toEqual(["type at / 1:1"]);
    expect(await entries('{"a":[[1]],"b":1}', { maxDepth: 2 })).toEqual(["limit at /a/0 1:7"]);
    expect(await entries('{"long key":1}', { maxBytes: 5 })).toEqual(["limit at / 1:2"]);
  });

  it("keeps the warnings of a value", async () => {
    const codec = t.enumWithDefault(["on"], "other");
    const [result] = await collect(t.parseStream(codec, '{"a":"x"}', { format: "entries" }));
    expect(result).toMatchObject({ value: ["a", "other"], warnings: [{ path: ["a"] }] });
  });

  it("names the key of a value that cannot be written", async () => {
    const write = (items) => textOf(t.stringifyStream(t.int, items, { format: "entries" }));
    await expect(write([["a", 0.5]])).rejects.toThrow("$.a: expected an integer");
    await expect(write([[1, 1]])).rejects.toThrow("an entry must be [key, value]");
  });
});

describe('format: "concatenated"', () => {
  const texts = (text, options = {}) => read(t.json, text, { format: "concatenated", ...options });

  it("reads texts with any space between them, or none", async () => {
    expect(await texts('{\n  "a": "}"\n}\n[1]{}"x"2 3\r\nnull')).toEqual([
      { a: "}" },
      [1],
      {},
      "x",
      2,
      3,
      null,
    ]);
    expect(await texts(" \n")).toEqual([]);
  });

  it("passes record separators, byte-order marks, and comments where they are allowed", async () => {
    expect(await texts("\x1e1\n\x1e[]\n\ufeff{}")).toEqual([1, [], {}]);
    expect(await texts("1 // one\n/* two */ 2\n", { syntax: "jsonc" })).toEqual([1, 2]);
    expect(await texts("1 // one\n2\n")).toEqual([1, "syntax at /1 1:3"]);
  });

  it("goes on after a text that does not fit, and ends at a broken one", async () => {
    expect(await read(t.int, '1 "2" 3 [4} 5\n', { format: "concatenated" })).toEqual([
      1,
      "type at /1 1:3",
      3,
      "syntax at /3 1:11",
    ]);
    expect(await texts("{},{}")).toEqual([{}, "syntax at /1 1:3"]);
  });

  it("refuses a last text that may have been cut short", async () => {
    expect(await texts("1 23")).toEqual([1, "syntax at /1 1:3"]);
    expect(await texts('1 {"a":')).toEqual([1, "syntax at /1/a 1:8"]);
  });

  it("holds each text to the limits", async () => {
    expect(await texts("[1] [1,2,3] [1]", { maxBytes: 3 })).toEqual([[1], "limit at /1 1:5"]);
    expect(await texts("[".repeat(600))).toEqual([expect.stringMatching(/^limit/)]);
  });
});

it("writes what stringify writes for the whole, and reads it back", async () => {
  const values = fc.array(fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.stringify(value)));
  await fc.assert(
    fc.asyncProperty(values, fc.constantFrom(0, 2), async (texts, indent) => {
      const items = texts.map((text) => JSON.parse(text));
      const members = items.map((item, index) => [`"${index}`, item]);

      const entries = { format: "entries", at: ["0"], indent };
      const object = await textOf(t.stringifyStream(t.unknown, members, entries));
      expect(object).toBe(JSON.stringify({ 0: Object.fromEntries(members) }, null, indent));
      expect(await read(t.unknown, object, entries)).toEqual(members);

      const concatenated = { format: "concatenated", indent };
      const joined = await textOf(t.stringifyStream(t.unknown, items, concatenated));
      expect(joined).toBe(items.map((item) => `${JSON.stringify(item, null, indent)}\n`).join(""));
      expect(await read(t.unknown, joined, concatenated)).toEqual(items);
    }),
    { seed: 1, numRuns: 25 },
  );
});
