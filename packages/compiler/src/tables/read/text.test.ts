import { runInNewContext } from "node:vm";
import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { agrees, givesUp, readerOf, readsFast, utf8 } from "../../testing/reading.js";

const Named = t.object({ name: t.string });
const calling = (decode, base = t.string) => t.custom(base, { decode, encode: String });

describe("input", () => {
  it("may start with one byte-order mark", () => {
    readsFast(Named, '\ufeff {"name":"Ada"}');
    givesUp(Named, '\ufeff\ufeff{"name":"Ada"}');
  });

  it("may be a part of a buffer, a whole one, or from another realm", () => {
    const bytes = utf8('..{"name":"Ada"}..').subarray(2, -2);
    for (const input of [bytes, bytes.slice().buffer, runInNewContext("Uint8Array").from(bytes)]) {
      expect(readerOf(Named)(input)).toEqual({ name: "Ada" });
    }
  });

  it("is left to the plain path when it is no UTF-8, or no text", () => {
    for (const input of [
      Buffer.from('{"name":"Ada"}', "utf16le"),
      new Uint16Array(4),
      null,
      { name: "Ada" },
    ]) {
      givesUp(Named, input);
    }
  });

  it("ends where it ends, whatever an earlier one left in the buffer", () => {
    const text = '{"name":"Ada Lovelace","more":[true,false,null,1.5e3]}';
    for (let end = 0; end < text.length; end++) {
      readsFast(Named, text);
      givesUp(Named, text.slice(0, end));
    }
    givesUp(Named, `${text}\0`);
  });

  it("may outgrow the buffer while it is encoded", () => {
    for (const length of [1_398_070, 1_398_100, 1_500_000, 4_200_000]) {
      // The mark keeps the text from being narrowed.
      const read = readerOf(t.string)(`\ufeff"${"注".repeat(length)}"`);
      expect(read === "注".repeat(length)).toBe(true);
    }
  });
});

describe("options", () => {
  it("count a string by its UTF-8 for maxBytes, and never cut it short", () => {
    const text = `"${"注".repeat(2_000_000)}"`;
    const verdicts = [2_500_000, 6_000_001, 6_000_002].map(
      (maxBytes) => typeof readerOf(t.string)(text, { maxBytes }),
    );
    expect(verdicts).toEqual(["symbol", "symbol", "string"]);
  });

  it("that change nothing about strict JSON keep the fast path", () => {
    readsFast(Named, '{"name":""}', {
      syntax: "json5",
      duplicateKeys: "last",
      charset: "utf-8",
      maxBytes: Infinity,
    });
  });

  it.each([
    { coerce: true },
    { charset: "latin1" },
    { syntax: "yaml" },
    { duplicateKeys: "all" },
    { maxDepth: NaN },
    { maxBytes: 10 },
  ])("%o leaves the call to the plain path", (options) => givesUp(Named, '{"name":""}', options));
});

describe("a callback", () => {
  it("gets the context", () => {
    expect(readerOf(calling((_, ctx) => ctx.context))('""', { context: 7 })).toBe(7);
  });

  it("may parse another text while its own is being read", () => {
    const Inner = t.compile(t.array(calling((text) => t.parseOrThrow(t.compile(t.json), text))));
    const Outer = t.tuple([calling((text) => t.parse(Inner, utf8(text)).ok), t.string, t.int]);
    for (const inner of [
      JSON.stringify([JSON.stringify("é".repeat(20_000))]),
      "[broken",
      '["1"]',
    ]) {
      readsFast(Outer, JSON.stringify([inner, "é and what follows it", 1]));
    }
  });

  it("may parse a text that is longer than its own, or than the usual buffer", () => {
    for (const length of [100, 5_000_000]) {
      const inner = `"${"é".repeat(length)}"`;
      const measure = (input) => calling(() => readerOf(t.string)(input).length);
      const Outer = t.tuple([measure(inner), measure(utf8(inner)), t.string]);
      expect(readerOf(Outer)('["","","what follows"]')).toEqual([length, length, "what follows"]);
      givesUp(Outer, '["","","cut off');
    }
  });

  it("may parse a short text whose own callback parses a long one", () => {
    const forms = [(text) => text, utf8];
    const list = (digit) => `[${`${digit},`.repeat(200)}${digit}]`;
    const parsing = (codec, input) => calling(() => readerOf(codec)(input));
    for (const outer of forms) {
      for (const middle of forms) {
        for (const inner of forms) {
          const Middle = parsing(t.array(t.int), inner(list(7)));
          const Outer = t.tuple([parsing(Middle, middle('""')), t.array(t.int)]);
          const value = readerOf(Outer)(outer(`["",${list(1)}]`));
          expect(value).toEqual([JSON.parse(list(7)), JSON.parse(list(1))]);
        }
      }
    }
  });

  it("that throws leaves later calls right", () => {
    givesUp(
      calling(() => JSON.parse("{")),
      '""',
    );
    readsFast(Named, '{"name":""}');
  });

  it("that asks where it is gets the plain path, even if it catches", () => {
    const where = calling((_, ctx) => {
      try {
        return ctx.path;
      } catch {
        return "lost";
      }
    });
    givesUp(t.array(where), '[""]');
    expect(t.parseOrThrow(t.compile(t.array(where)), '[""]')).toEqual([[0]]);
  });

  it("that delegates loses no digit", () => {
    const to = (codec) => t.array(calling((wire, ctx) => ctx.decode(codec, wire), t.unknown));
    readsFast(to(t.int), "[1]");
    givesUp(to(t.int), "[1.00000000000000001]");
    expect(agrees(to(t.decimal), "[1.0]")).toBe(false);
    expect(t.parseOrThrow(t.compile(to(t.decimal)), "[1.0]")).toEqual(["1.0"]);
  });
});
