import fc from "fast-check";
import * as t from "twoway/browser";
import { expect, it } from "vitest";
import { stringifyPlain } from "./stringify.js";

const Row = t.object({ id: t.int64, price: t.decimal, n: t.number, name: t.string, more: t.json });

it("writes what parse reads back", () => {
  const row = fc.record({
    id: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
    price: fc.constantFrom("19.90", "0", "-0", "1e400"),
    n: fc.double({ noNaN: true, noDefaultInfinity: true }),
    name: fc.string({ unit: fc.constantFrom("\ud800", '"', "\\", "<", "é", "😀", "\0") }),
    more: fc.jsonValue(),
  });
  const options = fc.record({
    indent: fc.nat(2),
    sortKeys: fc.boolean(),
    escape: fc.constantFrom(undefined, "html" as const, "ascii" as const),
  });
  fc.assert(
    fc.property(row, options, (value, options) => {
      const bytes = t.stringifyBytes(Row, value as never, options);
      expect(new TextDecoder().decode(bytes)).toBe(t.stringify(Row, value as never, options));
      expect(t.parseOrThrow(Row, bytes)).toEqual(value);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it("writes exact numbers bare, in declared order", () => {
  const row = { more: [2n ** 64n, 1e20], name: "", n: -0, price: "19.90", id: 2n ** 62n };
  expect(t.stringify(Row, row)).toBe(
    '{"id":4611686018427387904,"price":19.90,"n":-0,"name":"","more":[18446744073709551616,1e+20]}',
  );
});

it("writes a number the same way whether or not an exact one stands beside it", () => {
  const Pair = t.tuple([t.number, t.number]);
  expect(t.stringify(Pair, [1e20, 0], { indent: 1 })).toBe("[\n 100000000000000000000,\n 0\n]");
  expect(t.stringify(Pair, [1e20, -0], { indent: 1 })).toBe("[\n 100000000000000000000,\n -0\n]");
});

it("sorts, escapes and omits nulls", () => {
  const Note = t.object({ z: t.string, gone: t.nullish(t.int), a: t.int });
  const options = { sortKeys: true, escape: "html", omitNulls: true } as const;
  expect(t.stringify(Note, { z: "<", gone: null, a: 1 }, options)).toBe('{"a":1,"z":"\\u003c"}');
});

it("throws a CodecError with every misfit", () => {
  const Address = t.object({ city: t.string, floor: t.int });
  const issues = [
    { code: "type", path: ["city"] },
    { code: "type", path: ["floor"] },
  ].map((issue) => expect.objectContaining(issue));
  for (const write of [t.stringify, t.stringifyBytes]) {
    expect(() => write(Address, { city: null, floor: null } as never)).toThrow(
      expect.objectContaining({ name: "CodecError", issues }),
    );
  }
});

it("refuses an absent root, for which JSON has no text", () => {
  expect(() => t.stringify(t.optional(t.int), undefined)).toThrow(t.CodecError);
});

it("starts paths where a piece stands in a larger output", () => {
  expect(() => stringifyPlain(t.array(t.int), [0.5], {}, [7])).toThrow("$[7][0]");
});
