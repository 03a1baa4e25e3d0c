import * as t from "twoway/browser";
import { describe, expect, test } from "vitest";
import { diff, fromSnapshot, toSnapshot } from "../internal.js";
import { fingerprintOf } from "./fingerprint.js";

const stored = (codec: t.AnyField) => fromSnapshot(JSON.parse(JSON.stringify(toSnapshot(codec))));
const UNCHANGED = { backward: "compatible", forward: "compatible", changes: [] };

/** A test runner rewrites source as it likes, so this makes a function from fixed text. */
const evaluate = (source: string): any => new Function("limit", `return ${source}`)(1e9);

describe("a fingerprint", () => {
  test.each([
    "(n) => Number.isInteger(n) && Math.abs(n) < 9",
    "(text) => new URL(text).protocol === 'https:'",
    "({ check(n) { return n > 0 } }).check",
    "class Celsius { #n; set n(n) { this.#n = n } static of() { return new Celsius() } }",
    "BigInt",
    "JSON.parse",
  ])("is given to %s", (source) => {
    expect(fingerprintOf(evaluate(source))).toMatch(/^[\da-f]{16}$/);
    expect(fingerprintOf(evaluate(source))).toBe(fingerprintOf(evaluate(source)));
  });

  test.each([
    "(n) => n < limit",
    "() => limit",
    "(n) => n < globalThis.limit",
    "(n) => n < process.env.LIMIT",
    "((most, n) => n < most).bind(null, limit)",
    "Math.max.bind(null, limit)",
    "new Proxy((n) => n, {})",
    "Object.assign(function (n) { return n < arguments.callee.most }, { most: limit })",
    "Object.assign(class A { set n(n) { if (n > A.most) throw 0 } }, { most: limit })",
    "Object.defineProperty(class {}.prototype, 'n', { set(n) { if (n > limit) throw 0 } }).constructor",
    "Object.setPrototypeOf(class {}.prototype, { limit }).constructor",
  ])("is refused to %s", (source) => {
    expect(fingerprintOf(evaluate(source))).toBeNull();
  });

  test("tells built-in functions of one name apart", () => {
    const natives = [JSON.parse, Date.parse, isNaN, Number.isNaN];
    expect(new Set(natives.map(fingerprintOf)).size).toBe(4);
  });

  test("ignores indentation, except in a string", () => {
    const both = (source: string) =>
      new Set([source, source.replace("\n", "\r\n  ")].map(evaluate).map(fingerprintOf)).size;
    expect([both("(n) =>\n n"), both("(text) => text === `a\n b`")]).toEqual([1, 2]);
  });
});

class Box {
  n = 0;
}

/** Each makes a new function that uses `most`, which is a variable from outside. */
const HOSTS: Record<string, (most: number, id?: string) => t.AnyCodec> = {
  refine: (most, id) => t.int.with(t.refine((n) => n !== most, { id })),
  refineAsync: (most, id) => t.int.with(t.refineAsync(async (n) => n !== most, { id })),
  normalize: (most, id) => t.int.with(t.normalize((n) => (n === most ? 0 : n), { id })),
  custom: (most, id) =>
    t.custom(t.int, {
      id,
      decode: (n, ctx) => (n === most ? ctx.fail("no") : n),
      encode: (n) => n,
    }),
  classOf: (most, id) =>
    t.classOf(
      Box,
      { n: t.int },
      { id, create: ({ n }) => Object.assign(new Box(), { n: n % most }) },
    ),
};

describe.each(Object.entries(HOSTS))(
  "a callback of %s that uses an outside variable",
  (name, host) => {
    describe.each([
      ["live", (codec: t.AnyField) => codec],
      ["from a snapshot", stored],
    ])("%s", (_, before) => {
      test("is unknown, and the message suggests an id", () => {
        expect(diff(before(host(123_456)), host(123_456))).toMatchObject({
          backward: "unknown",
          forward: "unknown",
          changes: [{ message: expect.stringContaining("one id") }],
        });
      });

      test("is the same as one with its id", () => {
        expect(diff(before(host(123_456, "a")), host(123_456, "a"))).toEqual(UNCHANGED);
        expect(diff(before(host(123_456, "a")), stored(host(123_456, "a")))).toEqual(UNCHANGED);
      });

      test("is unknown beside one with another id", () => {
        expect(diff(before(host(123_456, "a")), host(654_321, "b")).changes).toMatchObject([
          { message: expect.stringMatching(/has another id$/), undecided: ["backward", "forward"] },
        ]);
      });
    });

    test("replaces the placeholder in a snapshot by its id, to check a witness", () => {
      const added = (id?: string) =>
        diff(stored(t.object({ a: host(7, id) })), t.object({ a: host(7, id), b: t.int })).backward;
      // An async rule is never run, so it stands in no witness's way.
      const without = name === "refineAsync" ? "breaking" : "unknown";
      expect([added("a"), added()]).toEqual(["breaking", without]);
    });

    test("needs version 2 of the snapshot only where it has an id", () => {
      expect([host(1), t.array(host(1, "a"))].map((one) => toSnapshot(one).version)).toEqual([
        1, 2,
      ]);
    });

    test.each(["", 1, null])("refuses the id %j", (id) => {
      expect(() => host(1, id as string)).toThrow(`${name}: expected the id as a string`);
    });
  },
);

test("callbacks with one source and no outside variable are the same, whatever their words or ids", () => {
  const even = (options: t.RefineOptions) => t.int.with(t.refine((n) => n % 2 === 0, options));
  expect(diff(even({}), even({ message: "Odd" }))).toEqual(UNCHANGED);
  expect(diff(stored(even({})), even({ id: "even", code: "odd" }))).toEqual(UNCHANGED);
});

test("an id does not vouch for a callback that is handed other values", () => {
  const on = (codec: t.AnyCodec) => (codec as t.Codec).with(t.refine(() => !!codec, { id: "a" }));
  expect(diff(on(t.epochMillis), on(t.int)).changes).toContainEqual(
    expect.objectContaining({ message: "a refine rule is handed other values" }),
  );
});

test("a stored hash of the source alone does not match a callback that uses an outside variable", () => {
  // Version 1 stored such a hash where it could not see the variable.
  const codec = {
    kind: "rules",
    of: "int",
    rules: [{ rule: "refine", callback: "4e1eae0f0660897a" }],
  };
  const before = fromSnapshot({ twoway: "codec", version: 1, codec });
  expect(diff(before, t.int.with(t.refine(evaluate("() => limit")))).backward).toBe("unknown");
});
