import fc from "fast-check";
import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { compile } from "../compile.js";
import { FULL } from "../runtime/write/buffer.js";
import { fast, givesUp, runsFast, WRITING } from "../testing/value-jobs.js";

const PARTS = [
  '"',
  "\\",
  "\n",
  "\0",
  "\x1f",
  " ",
  "\x7f",
  "\x80",
  "é",
  "\u07ff",
  "\u0800",
  "\ufffd",
  "😀",
  "\u{10ffff}",
  "\ud800",
  "\udfff",
  ",",
];

describe("strings", () => {
  it("are written as JSON.stringify writes them", () => {
    const part = fc.oneof(
      fc.constantFrom(...PARTS),
      fc.string({ maxLength: 40 }),
      fc.string({ unit: "binary", maxLength: 2 }),
    );
    const text = fc.array(part, { maxLength: 12 }).map((parts) => parts.join(""));
    const codec = t.record(t.string);
    fc.assert(
      fc.property(text, text, (key, item) => runsFast(WRITING, codec, { [key]: item })),
      { seed: 1, numRuns: 1000 },
    );
  });

  it("have every code unit written right, in a short string and in a long one", () => {
    const units = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
    runsFast(WRITING, t.array(t.string), units);
    const some = [...units.slice(0, 0x200), ...PARTS];
    runsFast(
      WRITING,
      t.array(t.string),
      some.map((unit, index) => "a".repeat(index % 4) + unit + "b".repeat(60)),
    );
  });

  it("keep a surrogate pair whole wherever a long string is cut", () => {
    for (const start of ["", "a"]) runsFast(WRITING, t.string, start + "😀".repeat(10_000));
  });

  it("stay text when they are keys and literals in the codec", () => {
    const texts = [...PARTS, "*/", "`${x}`", "\u2028", "</script>", "{", "a,é", "k".repeat(300)];
    for (const text of texts) {
      const codec = t.object({
        [text]: t.literal(text),
        last: t.optional(t.enumOf([text, "other"])),
      });
      runsFast([...WRITING, "encode", "decode"], codec, { [text]: text, last: text });
      runsFast(WRITING, t.object({ [text]: t.array(t.int) }), { [text]: [] });
    }
  });
});

describe("the buffer", () => {
  it("is emptied at any place in the text with nothing lost", () => {
    const codec = t.tuple([
      t.string,
      t.array(t.object({ a: t.optional(t.array(t.json)), é: t.optional(t.string) })),
    ]);
    const items = [{ a: [[1], {}] }, {}, { é: "é" }];
    const filler = "x".repeat(FULL);
    for (let gap = 0; gap < 45; gap++) {
      const value = [filler.slice(gap), items];
      const expected = JSON.stringify(value);
      expect(fast("stringify", codec, value) === expected).toBe(true);
      expect(Buffer.from(expected).equals(fast("stringifyBytes", codec, value) as Uint8Array)).toBe(
        true,
      );
    }
  });

  it("takes outputs many times its size", () => {
    const value = [
      "\0".repeat(FULL / 2),
      "é".repeat(FULL),
      ...Array<string>(FULL / 4).fill("word"),
    ];
    runsFast(["stringify"], t.array(t.string), value);
    runsFast(["stringify"], t.jsonString(t.array(t.string)), value);
    const bytes = fast("stringifyBytes", t.array(t.string), value) as Uint8Array;
    expect(Buffer.from(JSON.stringify(value)).equals(bytes)).toBe(true);
  });

  it("is never what the caller gets", () => {
    const first = fast("stringifyBytes", t.string, "first") as Uint8Array;
    fast("stringifyBytes", t.string, "second");
    expect(new TextDecoder().decode(first.buffer)).toBe('"first"');
  });

  it("is safe from a callback that writes too", () => {
    const inner = compile(t.array(t.string));
    const nested = t.custom(t.string, {
      decode: (text) => [text],
      encode: (list) => t.stringify(inner, list),
    });
    runsFast(WRITING, t.tuple([t.string, nested, t.string]), ["é", ["inner"], "after"]);
  });

  it("is free and clean after a callback has thrown", () => {
    const throwing = t.custom(t.string, {
      decode: String,
      encode() {
        throw new Error("no");
      },
    });
    for (const operation of WRITING) {
      givesUp([operation], t.tuple([t.string, t.string, throwing]), [
        "x".repeat(2 * FULL),
        "é",
        "",
      ]);
      runsFast([operation], t.string, "next");
    }
  });
});

describe("options", () => {
  it("that lay the text out are left to the plain path", () => {
    for (const options of [
      { indent: 2 },
      { sortKeys: true },
      { indent: null },
      { escape: "none" },
    ]) {
      givesUp(WRITING, t.json, { b: 1, a: 2 }, options as never);
    }
  });

  it("that escape more are honoured", () => {
    expect(fast("stringify", t.string, "<é", { escape: "html" })).toBe('"\\u003cé"');
    runsFast(WRITING, t.string, "<é", { escape: "ascii" });
  });
});

it("leaves a kept array index, which must come first, to the plain path", () => {
  const codec = t.object({ a: t.int }, { unknownKeys: "keep" });
  expect(t.stringify(compile(codec), { a: 1, 7: 2 })).toBe('{"7":2,"a":1}');
});
