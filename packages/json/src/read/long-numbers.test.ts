import fc from "fast-check";
import * as t from "twoway/browser";
import { expect, it } from "vitest";
import { longNumbersIn } from "./long-numbers.js";

it("knows the digits of an id beside a string that is the same double", () => {
  const found = longNumbersIn('{"id":-9007199254740993,"id_str":"-9007199254740992"}');
  expect(found.get(2 ** 53)).toBe("9007199254740993");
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

it("passes a run of millions of digits", () => {
  const Row = t.object({ count: t.int, id: t.int64 });
  const text = `{"dropped":"${"1".repeat(10_000_000)}e-1","count":1,"id":9007199254740993}`;
  expect(t.parse(Row, text)).toEqual({ ok: true, value: { count: 1, id: 9007199254740993n } });
});
