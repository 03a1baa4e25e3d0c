import { RawNumber, stringifyJson } from "@twoway/parser";
import fc from "fast-check";
import { expect, it } from "vitest";
import { exactText } from "./exact-text.js";

it("writes what stringifyJson does, with any indent and order of keys", () => {
  const { wire } = fc.letrec((tie) => ({
    wire: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        fc.string(),
        fc.integer(),
        fc.boolean(),
        fc.constantFrom(null, new RawNumber("1.50")),
      ),
      fc.array(tie("wire"), { maxLength: 3 }),
      fc.dictionary(fc.string(), fc.option(tie("wire"), { nil: undefined }), { maxKeys: 3 }),
    ),
  }));
  const property = fc.property(
    wire,
    fc.constantFrom("", "\t"),
    fc.boolean(),
    (value, indent, sortKeys) => {
      expect(exactText(value, indent, sortKeys)).toBe(stringifyJson(value, { indent, sortKeys }));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 300 });
});

it("writes a value that is deeper than the stack", () => {
  let wire: unknown = 1;
  for (let depth = 0; depth < 50_000; depth++) wire = [wire];
  expect(exactText(wire, "", false)).toBe(`${"[".repeat(50_000)}1${"]".repeat(50_000)}`);
});
