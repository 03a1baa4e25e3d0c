import { nodeOf } from "@twoway/core/internal";
import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { READS_BEFORE_BUILDER } from "../tables/object-table.js";
import { tableOf } from "../tables/table.js";
import { outcomeOn } from "../testing/reading.js";
import { on } from "../testing/tiers.js";

const NAMES = Array.from({ length: 13 }, (_, index) => `key${index}`);
const padding = (value) => Object.fromEntries(NAMES.map((name) => [name, value]));
const textWith = (members) => JSON.stringify({ ...members, ...padding(1) });

/** Reads `text` until its wide object is due for a builder. */
function warmUp(codec, text) {
  const changing = on("changing", codec);
  for (let turn = 0; turn < READS_BEFORE_BUILDER; turn++) t.parseOrThrow(changing, text);
}

const hasBuilder = (table) => table.detail.builder !== undefined;

/** A list of wide objects with these fields first, whose builder has been made. */
function built(fields, members) {
  const item = t.object({ ...fields, ...padding(t.int) });
  const list = t.array(item);
  warmUp(list, `[${textWith(members)}]`);
  expect(hasBuilder(tableOf(nodeOf(item, "test")))).toBe(true);
  return (each) => outcomeOn("changing", list, `[${textWith(each)}]`);
}

describe("a builder gives what the plain path does", () => {
  it("for absent fields, defaults and callbacks that give nothing, in any order of keys", () => {
    const vanishing = t.custom(t.int, { decode: (n) => n || undefined, encode: (n) => n ?? 0 });
    const read = built(
      {
        a: t.optional(t.int),
        b: t.withDefault(t.array(t.int), () => [7]),
        c: t.optional(vanishing),
        d: vanishing,
      },
      { d: 1 },
    );
    for (const members of [
      { d: 0, c: 0 },
      { d: 1, c: 2, b: [], a: 3 },
      { a: 1, d: 1 },
    ])
      expect(read(members)).toBe("read");
    for (const members of [{}, { a: "1", d: 1 }]) expect(read(members)).toBe("handed over");
  });

  it("for names that mean something in code", () => {
    const names = ["__proto__", "constructor", "0", "", '"];throw 1;//', "\u2028", "\ud800", "\\"];
    const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
    const members = each({ polluted: true });
    expect(built(each(t.json), members)(members)).toBe("read");
  });

  it("under a tag that is not one of the fields", () => {
    const item = t.tagged("type", { wide: t.object(padding(t.int)) });
    const codec = t.array(item);
    const text = `[${textWith({ type: "wide" })}]`;
    warmUp(codec, text);
    const { route } = tableOf(nodeOf(item, "test")).detail;
    expect(hasBuilder(route.cases[0].member)).toBe(true);
    expect(outcomeOn("changing", codec, text)).toBe("read");
  });
});
