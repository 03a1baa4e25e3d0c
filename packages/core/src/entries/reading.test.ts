import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, it } from "vitest";
import { decodeEntries } from "./decode-entries.js";
import { encodeEntries } from "./encode-entries.js";
import { FORM_STYLE, QUERY_STYLE, type Style } from "./style.js";
import * as t from "../index.js";
import { nodeOf } from "../model/define.js";

const BRACKETS: Style = { ...QUERY_STYLE, parameters: new Map([["*", "brackets"]]) };

function lostAt(codec: t.AnyCodec, value: unknown, style = QUERY_STYLE): unknown {
  const result = encodeEntries(nodeOf(t.object({ a: codec }), "test"), { a: value }, style);
  return result.ok ? undefined : result.issues[0]?.path[0];
}

it("does not write a key that a reader would take for an unnumbered row", () => {
  const nested = t.record(t.record(t.string));
  expect(lostAt(nested, { "": { b: "x" } }, BRACKETS)).toBe("a");
  expect(lostAt(t.json, { "": { b: "x" } }, BRACKETS)).toBe("a");
  expect(lostAt(nested, { row: { b: "x" } }, BRACKETS)).toBeUndefined();
});

it("does not write a value that a reader would take for JSON", () => {
  const words = t.array(t.enumOf(["[]", "[x"]));
  expect(lostAt(words, ["[]"])).toBe("a");
  expect(lostAt(words, ["[x"])).toBeUndefined();
});

const STYLES: Style[] = [
  QUERY_STYLE,
  FORM_STYLE,
  BRACKETS,
  { ...QUERY_STYLE, parameters: new Map([["*", "comma"]]) },
  { ...QUERY_STYLE, parameters: new Map([["*", "space"]]) },
  { lists: "comma" },
  { lists: "comma", foldCase: true, ambient: true },
];

/** Keys and texts that mean something in some sender's spelling. */
const key = fc.constantFrom("a", "b", "A", "a.b", "a[b]", "b[]", "", "0", "1", "Index", "_a");
const TEXTS = ["a", "b", "", " ", "1", "08", "1,2", "a b", "on", "true", "[]", "[1]", '{"a":1}'];
const text = fc.constantFrom(...TEXTS);

/** A codec, and values that fit it. */
type Case = readonly [codec: any, values: fc.Arbitrary<unknown>];

const LEAVES: Case[] = [
  [t.string, text],
  [t.enumOf(TEXTS), text],
  [t.int, fc.constantFrom(0, 1, 8)],
  [t.boolean, fc.boolean()],
  [t.json, fc.oneof(text, fc.dictionary(key, fc.oneof(text, fc.array(text)), { maxKeys: 2 }))],
];

function objectOf(fields: [string, Case, boolean][]): Case {
  const codecs = fields.map(([name, [one], optional]) => [name, optional ? t.optional(one) : one]);
  const values = fields.map(([name, [, some]]) => [name, some]);
  const requiredKeys = fields.filter(([, , optional]) => !optional).map(([name]) => name);
  return [
    t.object(Object.fromEntries(codecs)),
    fc.record(Object.fromEntries(values), { requiredKeys }),
  ];
}

const { anyCase } = fc.letrec<{ anyCase: Case }>((tie) => {
  const inner = tie("anyCase");
  const pair = fc.tuple(inner, inner);
  const field = fc.tuple(key, inner, fc.boolean());
  return {
    anyCase: fc.oneof(
      { maxDepth: 3, depthSize: "max" },
      fc.constantFrom(...LEAVES),
      inner.map(([codec, values]): Case => [t.nullable(codec), fc.option(values)]),
      inner.map(([codec, values]): Case => [t.array(codec), fc.array(values, { maxLength: 2 })]),
      inner.map(([codec, values]): Case => [
        t.record(codec),
        fc.dictionary(key, values, { maxKeys: 2 }),
      ]),
      pair.map(([a, b]): Case => [t.tuple([a[0], b[0]]), fc.tuple(a[1], b[1])]),
      pair.map(([a, b]): Case => [t.union([a[0], b[0]]), fc.oneof(a[1], b[1])]),
      fc
        .uniqueArray(field, { selector: ([name]) => name, minLength: 1, maxLength: 3 })
        .map(objectOf),
    ),
  };
});

it("whatever passes the writer's check reads back with every spelling", () => {
  const outcomes = { written: 0, refused: 0 };
  const samples = anyCase.chain(([codec, values]) =>
    fc.tuple(fc.constant(t.object({ a: codec })), fc.array(values, { minLength: 3, maxLength: 3 })),
  );
  const property = fc.property(samples, ([codec, values]) => {
    const node = nodeOf(codec, "test");
    for (const a of values) {
      for (const style of STYLES) {
        const written = encodeEntries(node, { a }, style);
        outcomes[written.ok ? "written" : "refused"]++;
        if (!written.ok) continue;
        const read = decodeEntries(node, written.value, style);
        const meant = t.decodeOrThrow(codec, t.encode(codec, { a }));
        if (!read.ok || !isDeepStrictEqual(read.value, meant)) {
          expect.fail(JSON.stringify({ pairs: written.value, style, read, meant }));
        }
      }
    }
  });
  fc.assert(property, { seed: 7, numRuns: 400 });
  expect(Math.min(outcomes.written, outcomes.refused)).toBeGreaterThan(1000);
});
