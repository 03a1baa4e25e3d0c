// Runs each row of the tables in docs/from-zod.md with both libraries.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import * as t from "twoway/browser";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { fromZod } from "./index.js";

const page = readFileSync(new URL("../../../docs/from-zod.md", import.meta.url), "utf8");

/** The rows of the tables with this first heading. A cell becomes the list of its code spans. */
function rowsUnder(heading: string): string[][][] {
  const tables = page.split("\n\n").filter((block) => block.startsWith(`| ${heading} `));
  const spansOf = (cell: string): string[] =>
    [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code!);
  const rows = tables.flatMap((table) => table.trim().split("\n").slice(2));
  if (!rows.length) throw new Error(`no table starts with ${heading}`);
  return rows.map((row) => row.split("|").slice(1, -1).map(spansOf));
}

/** The names that the page gives to two objects, in each library. */
const ZOD = { z, A: z.object({ a: z.int() }), B: z.object({ b: z.string().optional() }) };
const OURS = { t, A: t.object({ a: t.int }), B: t.object({ b: t.optional(t.string) }) };

const evaluate = (code: string, names: object = {}): any =>
  new Function(...Object.keys(names), `return (${code});`)(...Object.values(names));

const REFUSED = Symbol("refused");

function byZod(schema: z.ZodType, value: unknown): unknown {
  const result = schema.safeParse(value);
  return result.success ? result.data : REFUSED;
}

const outcomeOf = (result: t.Result<unknown>): unknown => (result.ok ? result.value : REFUSED);

describe("rewriting a schema", () => {
  const rows = rowsUnder("Zod 4").map(([[zod], [ours], same, different]: any) => ({
    zod: zod as string,
    ours: ours as string,
    same: same as string[],
    different: different as string[],
  }));
  const everyValue = rows.flatMap(({ same, different }) => [...same, ...different]);

  test.each(rows)("$zod is $ours", ({ zod, ours, same, different }) => {
    // As a field, so that `undefined` stands for an absent key.
    const schema = z.object({ key: evaluate(zod, ZOD) });
    const codec = t.object({ key: evaluate(ours, OURS) });
    const outcomes = (code: string): [unknown, unknown] => {
      const input = code === "undefined" ? {} : { key: evaluate(code) };
      return [byZod(schema, input), outcomeOf(t.decode(codec, input))];
    };
    const differs = (code: string): boolean => !isDeepStrictEqual(...outcomes(code));

    expect(same.length).toBeGreaterThan(0);
    expect(same.filter((code) => differs(code) || outcomes(code)[0] === REFUSED)).toEqual([]);
    expect(different.filter(differs)).toEqual(different);
    // A row that lists no difference must show none on any value of the page.
    if (!different.length) expect(everyValue.filter(differs)).toEqual([]);
  });
});

describe("the differences that fromZod leaves", () => {
  const expected = (cell: string[]): unknown => (cell[0] ? evaluate(cell[0]) : REFUSED);

  test.each(rowsUnder("Schema, on text"))("%s on the text %s", ([code], [text], zod, ours) => {
    const schema = evaluate(code!, ZOD);
    expect(byZod(schema, JSON.parse(text!))).toStrictEqual(expected(zod!));
    expect(outcomeOf(t.parse(fromZod(schema), text!))).toStrictEqual(expected(ours!));
  });

  test.each(rowsUnder("Schema, on a value"))("%s on %s", ([code], [value], zod, ours) => {
    const schema = evaluate(code!, ZOD);
    expect(byZod(schema, evaluate(value!))).toStrictEqual(expected(zod!));
    expect(outcomeOf(t.decode(fromZod(schema), evaluate(value!)))).toStrictEqual(expected(ours!));
  });
});
