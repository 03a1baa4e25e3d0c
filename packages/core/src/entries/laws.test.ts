import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as t from "../index.js";

const NAMES = ["a", "b", "c"];
const name = fc.constantFrom(...NAMES);

/** Codecs of any structure, with strings at the ends so that each entry can be found again. */
const { codec: anyCodec } = fc.letrec<{ codec: any; fields: any }>((tie) => ({
  codec: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(t.string, t.json),
    tie("codec").map((inner) => t.array(inner)),
    tie("codec").map((inner) => t.record(inner)),
    tie("codec").map((inner) => t.tuple([t.string, inner])),
    tie("fields").map((fields) => t.object(fields)),
    tie("fields").map((fields) => t.object(fields, { unknownKeys: "keep" })),
    tie("fields").map((fields) => t.object({ rest: t.inline(t.object(fields)) })),
    fc.tuple(tie("codec"), tie("codec")).map((members) => t.union(members)),
  ),
  fields: fc.dictionary(
    name,
    tie("codec").map((inner) => t.optional(inner)),
    { minKeys: 1, noNullPrototype: true },
  ),
}));

const lettersOf = (key: string) => key.replace(/[^a-z\d]/gi, "");

const keysWith = (separator: string) =>
  fc.array(
    fc
      .array(
        fc.oneof(
          name.map((key) => `[${key}]`),
          name.map((key) => separator + key),
          fc.constantFrom("[]", "[]", "[0]", "[1]", `${separator}0`),
          fc.constantFrom("[", "]", "[07]", "[Index]", `${separator}__proto__`, "[a.b]", separator),
        ),
        { maxLength: 3 },
      )
      .filter(([first]) => first !== "]")
      .map((steps) => `it${steps.join("")}`),
    { minLength: 1, maxLength: 4 },
  );

describe.each([
  ["a query", ".", (codec, entries) => t.decodeQuery(codec, new URLSearchParams(entries))],
  ["a form", ".", (codec, entries) => t.decodeForm(codec, new URLSearchParams(entries))],
  ["the environment", "__", (codec, entries) => t.decodeEnv(codec, Object.fromEntries(entries))],
])("in %s", (source, separator, read) => {
  it("every entry under a declared field ends up in the value, an issue or a warning", () => {
    const outcomes = { whole: 0, warned: 0, refused: 0 };
    const property = fc.property(anyCodec, keysWith(separator), (inner, given) => {
      const keys = source === "the environment" ? [...new Set(given)] : given;
      const entries = keys.map((key, index) => [key, `entry${index}`]);
      const result = read(t.object({ it: t.optional(inner) }), entries);
      if (!result.ok) {
        for (const issue of result.issues) expect(issue).not.toHaveProperty("cause");
        return void outcomes.refused++;
      }
      const text = JSON.stringify(result.value);
      const dropped = (result.warnings ?? []).filter(({ code }) => code === "unknown_key");
      for (const [key, entry] of entries) {
        const named = dropped.some(({ path }) => lettersOf(key).includes(lettersOf(path.at(-1))));
        expect(text.includes(entry) || named, `${key} in ${text}`).toBe(true);
      }
      outcomes[dropped.length ? "warned" : "whole"]++;
    });
    fc.assert(property, { seed: 13, numRuns: 400 });
    expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(20);
  });
});

describe("a string in a result does not keep the input alive", () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  const heapUsed = () => (collect(), process.memoryUsage().heapUsed);
  const SIZE = 1_000_000;
  const ID = "an-id-that-is-long-enough";
  const padded = (start: string, filler = "x") => [start, filler.repeat(SIZE)].join("");

  function heldBy(read: () => unknown) {
    const before = heapUsed();
    const kept = Array.from({ length: 8 }, read);
    const held = heapUsed() - before;
    expect(JSON.stringify(kept)).toContain(ID);
    return held;
  }

  it("would notice a slice of the input", () => {
    expect(heldBy(() => padded(ID).slice(0, 30))).toBeGreaterThan(4 * SIZE);
  });

  it("from any source, or from trim", () => {
    const Ids = t.object({ id: t.string, ids: t.array(t.string), by: t.map(t.string, t.string) });
    const query = () => padded(`id=${ID}&ids=${ID}&by[${ID}]=${ID}&x=`);
    const held = heldBy(() => [
      t.decodeQuery(Ids, query()),
      t.decodeQuery(Ids, new URLSearchParams(query())),
      t.decodeQuery(t.object({ id: t.int }), query()),
      t.decodeEnv(Ids, { id: "", ids: padded(`${ID},`, " ") }),
      t.decode(t.string.with(t.trim()), padded(ID, " ")),
    ]);
    expect(held).toBeLessThan(4 * SIZE);
  });
});
