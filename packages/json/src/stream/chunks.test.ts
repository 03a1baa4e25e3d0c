import fc from "fast-check";
import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { chunksOf, collect, outcomes, utf8 } from "../testing/streams.js";

const TEXTS = {
  json: '\ufeff{"é":"😀\\"]",\r\n"rows": [ {"a":["}\\\\",1e3]},\r"€😀" ,-12.5,null,[[]]\n],"z":[{}]}',
  jsonc: '/*]*/{//"\n"rows":[/** é*/1,{"a"/*}*/:2//}\r\n},"//",],}//',
  json5: "{a:'x\\\r\ny',//\u2028rows\u00a0:[0x1\u2003,{b:'\"]'//\u2029},.5,],}\v",
  lenient: "name = {a=b/c, # ]\n rows=[word,{k=v#}\n},a/b/**/]}",
} as const;
const SYNTAXES = Object.keys(TEXTS) as (keyof typeof TEXTS)[];
const at = ["rows"];
const Whole = t.object({ rows: t.array(t.unknown) });

describe.each(SYNTAXES)("%s", (syntax) => {
  const text = TEXTS[syntax];
  const { rows } = t.parseOrThrow(Whole, text, { syntax });

  it("gives the same results wherever the chunks are cut", async () => {
    const all = (chunks: Iterable<string | Uint8Array>) =>
      collect(t.parseStream(t.string, chunks, { at, syntax }));
    const whole = await all([text]);
    const expected = t.parse(t.object({ rows: t.array(t.string) }), text, { syntax });
    expect({ ok: false, issues: whole.flatMap((one) => (one.ok ? [] : one.issues)) }).toEqual(
      expected,
    );
    for (const input of [text, utf8(text)]) {
      expect(await all(chunksOf(input, 1))).toEqual(whole);
      for (let cut = 0; cut <= input.length; cut++) {
        expect(await all([input.slice(0, cut), input.slice(cut)])).toEqual(whole);
      }
    }
  });

  it("never ends as if whole when it is cut short, and gives no part of an item", async () => {
    const bytes = utf8(text);
    for (let size = 0; size <= bytes.lastIndexOf(125); size++) {
      const source = [bytes.subarray(0, size)];
      const results = await collect(t.parseStream(t.unknown, source, { at, syntax }));
      expect(results.pop()?.ok).toBe(false);
      expect(results).toEqual(rows.slice(0, results.length).map((value) => ({ ok: true, value })));
    }
  });

  it("judges damaged text as parse does, in the same place", async () => {
    const pieces = [..."\"'\\,:=[]{}/*#\n\r 0a\u00a0\u201c\0", "", "//", "/*"];
    const edit = fc.tuple(fc.nat(text.length), fc.nat(2), fc.constantFrom(...pieces));
    const edits = fc.array(edit, { minLength: 1, maxLength: 2 });
    const property = fc.asyncProperty(edits, fc.integer({ min: 1, max: 9 }), async (all, size) => {
      const damaged = all.reduce(
        (so: string, [from, length, piece]) => so.slice(0, from) + piece + so.slice(from + length),
        text,
      );
      const expected = t.parse(Whole, damaged, { syntax });
      const stream = t.parseStream(t.unknown, chunksOf(damaged, size), { at, syntax });
      const results = await collect(stream);
      const issue = results.find((result) => !result.ok)?.issues[0];
      if (expected.ok) {
        expect(results).toEqual(expected.value.rows.map((value) => ({ ok: true, value })));
      } else if (issue?.code === "syntax") {
        expect(issue.location).toEqual(expected.issues[0]!.location);
      } else expect(issue).toBeDefined();
    });
    await fc.assert(property, { seed: 4, numRuns: 1500 });
  });
});

describe("encodings", () => {
  const text = '["é😀",\n"€",1]';
  const expected = ["é😀", "€", "type at /2 2:5"];
  const utf32 = (source: string) => Buffer.from(Uint32Array.from(source, codePoint).buffer);
  const codePoint = (character: string) => character.codePointAt(0)!;
  const read = (bytes: Uint8Array, size: number, charset?: string) =>
    outcomes(t.parseStream(t.string, chunksOf(bytes, size), { charset }));

  it.each(["", "\ufeff"])("reads UTF-16 and UTF-32 in chunks of any size (%j)", async (mark) => {
    const encoded = [
      Buffer.from(mark + text, "utf16le"),
      Buffer.from(mark + text, "utf16le").swap16(),
      utf32(mark + text),
      utf32(mark + text).swap32(),
    ];
    for (const bytes of encoded) {
      for (const size of [1, 2, 3, 5, 99]) expect(await read(bytes, size)).toEqual(expected);
      for (let size = 0; size < bytes.length; size++) {
        expect(String((await read(bytes.subarray(0, size), 3)).at(-1))).toMatch(/^syntax/);
      }
    }
  });

  it("reads a charset, and points to that option without it", async () => {
    const bytes = Buffer.from('["a","\x80\xe9"]', "latin1");
    expect(await read(bytes, 1, "windows-1252")).toEqual(["a", "€é"]);
    expect(await read(Buffer.from('["\x83\x5c"]', "latin1"), 1, "shift_jis")).toEqual(["ソ"]);
    const results = await collect(t.parseStream(t.string, bytes));
    expect(results[1]).toMatchObject({
      issues: [{ message: expect.stringContaining("charset"), location: { column: 7 } }],
    });
  });

  it("keeps a lone surrogate from a string, and refuses one from bytes", async () => {
    const lone = '["\ud83d","a\ude00"]';
    expect(await outcomes(t.parseStream(t.string, chunksOf(lone, 1)))).toEqual([
      "\ud83d",
      "a\ude00",
    ]);
    expect(await read(Buffer.from(lone, "utf16le"), 2)).toEqual(["syntax at /0 1:3"]);
  });

  it("sees the end of a string source that stops in the middle of a pair", async () => {
    const cut = '["a\ud83d';
    const [result] = await collect(t.parseStream(t.string, [cut]));
    expect(result.issues[0].params.mistake).toBe("unexpected end");
    expect(result.issues[0].location).toEqual(t.parse(t.json, cut).issues[0].location);
  });

  it("checks the bytes outside the array too", async () => {
    const bytes = Buffer.from('{"a":"\xe9","rows":[]}', "latin1");
    expect(await outcomes(t.parseStream(t.int, bytes, { at }))).toEqual(["syntax at / 1:7"]);
  });
});

it("ends NDJSON that is cut inside a line with a failure", async () => {
  const lines = ['{"a":"é"}', "1234", '"😀"', "[1]", "-1.5e10"];
  const bytes = utf8(lines.join("\n") + "\n");
  for (let size = 1; size < bytes.length; size++) {
    const results = await collect(
      t.parseStream(t.unknown, bytes.subarray(0, size), { format: "ndjson" }),
    );
    const last = results.at(-1)!;
    if (last.ok) expect(last.value).toEqual(JSON.parse(lines[results.length - 1]!));
    if (bytes[size] !== 10 && bytes[size - 1] !== 10) expect(last.ok).toBe(false);
  }
});

it("locates an issue far into a stream, and reads a large item from small chunks", async () => {
  const text = `[${'"é😀 and a little more",\r\n'.repeat(5000)}"${"x".repeat(2e6)}",\r "é",1]`;
  const results = await collect(t.parseStream(t.string, chunksOf(utf8(text), 61)));
  expect(results).toHaveLength(5003);
  expect(results.at(-1)).toEqual(t.parse(t.array(t.string), text));
});
