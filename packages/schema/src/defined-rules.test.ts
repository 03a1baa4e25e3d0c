// What JSON Schema, `sample`, `diff` and snapshots make of `defineRule`, and of `custom`'s keywords.
import * as t from "twoway/browser";
import { describe, expect, test } from "vitest";
import { diff, forStrictOutput, fromJsonSchema, fromSnapshot, sample } from "./internal.js";
import { toJsonSchema, toSnapshot } from "./internal.js";

const divisibleBy = (divisor: number) =>
  t.defineRule({
    name: "divisibleBy",
    params: { divisor },
    test: (n: number) => n % divisor === 0,
    message: "no multiple",
    jsonSchema: { multipleOf: divisor },
  });
const rule = (options: object) =>
  t.defineRule<any>({ name: "own", test: () => true, message: "no", ...options });
const HEX = { type: "string", pattern: "^#[0-9a-f]{6}$" };
const isHex = (text: string) => new RegExp(HEX.pattern).test(text);
const hex = rule({ name: "hex", test: isHex, jsonSchema: HEX });
const voucher = rule({ test: (code: string) => code === "SPRING-31", examples: ["SPRING-31"] });
const Colour = t.custom(t.string, {
  jsonSchema: HEX,
  decode: (text, ctx) => (isHex(text) ? [text] : ctx.fail("no colour")),
  encode: ([text]) => text!,
});

function schemaOf(codec: t.AnyField, options?: Parameters<typeof toJsonSchema>[1]) {
  const { $schema: _, ...schema } = toJsonSchema(codec, options);
  return schema;
}

describe("JSON Schema", () => {
  test.each(["draft-2020-12", "draft-07", "openapi-3.0"] as const)(
    "has the keywords in %s",
    (target) => {
      for (const codec of [t.string.with(hex), Colour])
        expect(schemaOf(codec, { target })).toEqual(HEX);
    },
  );

  test("keeps both of two keywords that clash", () => {
    const both = t.number.with(t.multipleOf(2), divisibleBy(3));
    expect(schemaOf(both)).toEqual({ type: "integer", multipleOf: 2, allOf: [{ multipleOf: 3 }] });
  });

  test("lists only the values of an enum that pass", () => {
    expect(schemaOf(t.enumOf([1, 2, 4]).with(divisibleBy(2)))).toEqual({
      type: "integer",
      enum: [2, 4],
    });
  });

  const one = rule({ test: (n: unknown) => n === 1, jsonSchema: { const: 1 } });
  const closed = rule({ jsonSchema: { maxProperties: 1 } });
  test.each([
    ["null", t.nullable(t.string).with(hex), null],
    ["null in any JSON", t.json.with(hex), null],
    ["text that is yet to be tidied", t.nullable(t.string.with(t.trim())).with(hex), " #abcdef"],
    ["a number in a string", t.asString(t.int).with(one), "1"],
    [
      "the base of a conversion",
      t.custom(t.string, { decode: Number, encode: String }).with(one),
      "1",
    ],
    [
      "an object with its tag",
      t.tagged("by", { a: t.object({ n: t.int }).with(closed) }),
      { by: "a", n: 1 },
    ],
    [
      "an inline object's parent",
      t.object({ a: t.int, b: t.inline(t.object({ n: t.int }).with(closed)) }),
      { a: 1, n: 1 },
    ],
  ])("does not hold a rule's keywords against %s", (_, codec, wire) => {
    expect(t.decode(codec, wire).ok).toBe(true);
    expect(t.decode(fromJsonSchema(toJsonSchema(codec)), wire).ok).toBe(true);
  });

  test("has them for tidied text that is written", () => {
    expect(schemaOf(t.string.with(t.trim(), hex), { direction: "encode" })).toEqual(HEX);
  });

  test("keeps references among the keywords to themselves", () => {
    const jsonSchema = { $defs: { Hex: HEX }, items: { $ref: "#/$defs/Hex" } };
    const Exported = fromJsonSchema(toJsonSchema(t.array(t.string).with(rule({ jsonSchema }))));
    expect([["#abcdef"], ["red"]].map((list) => t.is(Exported, list))).toEqual([true, false]);
  });

  test("does not add them to a named base", () => {
    const Name = t.describe(t.string, { name: "Name" });
    const Wrapped = t.custom(Name, { decode: String, encode: String, jsonSchema: { format: "a" } });
    expect(schemaOf(t.object({ a: Name, b: Name.with(hex), c: Wrapped }))).toMatchObject({
      properties: { b: HEX, c: { allOf: [{ $ref: "#/$defs/Name" }, { format: "a" }] } },
      $defs: { Name: expect.toSatisfy((name) => Object.keys(name).join() === "type") },
    });
  });

  test("for strict output, has those that models take, and words for the bounds", () => {
    const odd = rule({ jsonSchema: { not: { const: 1 }, format: "own" } });
    const fields = { a: Colour, b: t.number.with(t.min(1), divisibleBy(2), odd) };
    expect(schemaOf(forStrictOutput(t.object(fields)))["properties"]).toEqual({
      a: HEX,
      b: { type: "number", description: "At least 1. A multiple of 2." },
    });
  });

  test("custom refuses keywords that are no JSON object", () => {
    const converter = { decode: String, encode: String, jsonSchema: "uri" as never };
    expect(() => t.custom(t.string, converter)).toThrow("custom: jsonSchema: expected an object");
  });
});

describe("sample", () => {
  const moment = new Date(4711);
  test.each([
    ["examples", t.array(t.string.with(voucher)).with(t.minLength(5))],
    ["typed examples", t.date.with(rule({ test: (at: Date) => +at === 4711, examples: [moment] }))],
    ["examples, inside a string", t.jsonString(t.string).with(voucher)],
    ["a rule's pattern", t.string.with(hex)],
    [
      "a rule's format",
      t.string.with(
        rule({ test: (text: string) => text.includes("@"), jsonSchema: { format: "email" } }),
      ),
    ],
    ["a conversion's pattern", Colour],
    ["trying", t.int.with(divisibleBy(3))],
  ])("finds a value by %s", (_, codec) => {
    for (let seed = 0; seed < 20; seed++) expect(t.is(codec, sample(codec, { seed }))).toBe(true);
  });

  test("names the rule that it cannot satisfy", () => {
    expect(() => sample(t.int.with(rule({ test: () => false })))).toThrow("the own rule at $");
  });
});

const stored = (codec: t.AnyField) => fromSnapshot(JSON.parse(JSON.stringify(toSnapshot(codec))));
const UNCHANGED = { backward: "compatible", forward: "compatible", changes: [] };

describe.each([
  ["a live codec", (codec: t.AnyField) => codec],
  ["a snapshot", stored],
])("diff against %s", (_, before) => {
  const multiple = (divisor: number) => t.int.with(divisibleBy(divisor));

  test("takes one name with equal params for the same rule, whatever else it has", () => {
    expect(diff(before(multiple(2)), multiple(2))).toEqual(UNCHANGED);
    const [first, second] = [{ params: { a: 1, b: 2 } }, { params: { b: 2, a: 1 }, message: "b" }];
    expect(diff(before(t.int.with(rule(first))), t.int.with(rule(second)))).toEqual(UNCHANGED);
    const Listed = t.enumOf([1, 2]).with(divisibleBy(2));
    expect(diff(before(Listed), Listed)).toEqual(UNCHANGED);
  });

  test("never takes other params for the same, even under the name of an option", () => {
    const test = () => true;
    for (const key of ["a", "message", "id", "fields"]) {
      const [older, newer] = [1, 2].map((n) => t.int.with(rule({ test, params: { [key]: n } })));
      expect(diff(before(older!), newer!).changes).toMatchObject([
        { message: 'the rule "own" has other params', undecided: ["backward", "forward"] },
      ]);
    }
  });

  test("shows that adding it breaks, with a witness", () => {
    const [change] = diff(before(t.int), multiple(2)).changes;
    expect(change).toMatchObject({
      message: 'the rule "divisibleBy" was added',
      breaks: ["backward"],
    });
    expect(t.is(multiple(2), change!.witness)).toBe(false);
    expect(diff(before(multiple(2)), t.int).backward).toBe("compatible");
  });

  test("finds a witness that has to pass it", () => {
    const fields = { n: multiple(7).with(t.min(1)) };
    expect(diff(before(t.object(fields)), t.object({ ...fields, more: t.int })).backward).toBe(
      "breaking",
    );
  });

  test("does not take it for the built-in rule of that name", () => {
    const own = t.int.with(rule({ name: "min", params: { bound: 1 } }));
    expect(diff(before(own), t.int.with(t.min(1))).backward).not.toBe("compatible");
  });
});

test("diff tries a rule's examples as witnesses", () => {
  const other = rule({ test: (code: string) => code === "x", params: { version: 2 } });
  expect(diff(t.string.with(voucher), t.string.with(other)).changes).toMatchObject([
    { witness: "SPRING-31" },
  ]);
});

test("a snapshot holds its name and params alone", () => {
  expect(toSnapshot(t.int.with(divisibleBy(2)))).toEqual({
    twoway: "codec",
    version: 2,
    codec: {
      kind: "rules",
      of: "int",
      rules: [{ rule: "divisibleBy", defined: true, params: { divisor: 2 } }],
    },
  });
});
