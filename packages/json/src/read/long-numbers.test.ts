import fc from "fast-check";
import * as t from "twoway/no-eval";
import { expect, it } from "vitest";
import { LongNumbers } from "./long-numbers.js";

it("is not alarmed by long floats, long integers or UUIDs", () => {
  const text =
    '[0.30000000000000004,7205759403792793601,"123e4567-e89e-4567-a456-426614174000",1e-7]';
  expect(new LongNumbers(text).rounded).toBe(false);
  expect(new LongNumbers(text.replace("0.3", "3.0")).rounded).toBe(true);
});

it("sees a number that rounds to an integer wherever it stands", () => {
  for (const digits of ["4503599627370496.5", "1.00000000000000001", "1e-400", "1E-400"]) {
    for (let margin = 0; margin < 33; margin++) {
      for (const after of ["", " ".repeat(20)]) {
        expect(new LongNumbers(" ".repeat(margin) + digits + after).rounded).toBe(true);
      }
    }
  }
});

it("knows the digits of an id beside a string that is the same double", () => {
  const found = new LongNumbers('{"id":-9007199254740993,"id_str":"-9007199254740992"}');
  expect(found.spelling(-(2 ** 53))).toBe("-9007199254740993");
});

it("never gives a number the digits of another that is the same double", () => {
  const spelling = fc.constantFrom(
    "100000000000000000000",
    "100000000000000000001",
    "-100000000000000000002",
    "100000000000000000000.5",
    "1e20",
    "1.0E+20",
    "1000000000000000000030e-1",
    "10000000000000000000e1",
    '"100000000000000000003"',
  );
  fc.assert(
    fc.property(fc.array(spelling, { maxLength: 3 }), fc.nat(16), (spellings, margin) => {
      const text = `[${" ".repeat(margin)}${spellings.join(" ,")}]`;
      const expected = spellings.map((digits) => digits.replaceAll('"', ""));
      expect(t.parseOrThrow(t.array(t.decimal), text)).toEqual(expected);
    }),
    { seed: 1, numRuns: 500 },
  );
});
