import * as t from "twoway";
import { expect, test } from "vitest";
import { fromJsonSchema, toJsonSchema } from "../index.js";
import { ajvFor } from "../testing/ajv.js";

const $schema = "http://json-schema.org/draft-07/schema#";
const target = "draft-07";
const [integer, string] = [{ type: "integer" }, { type: "string" }];
const exported = (schema: object) => toJsonSchema(fromJsonSchema(schema), { target });

test.each([
  [{ type: "array", items: [integer, string] }, [[], [1], [1, "a", null]], [["a"], [1, 2]]],
  [{ items: [integer], additionalItems: string }, [[1, "a"], 5], [[1, 2]]],
  [
    { dependencies: { a: ["b"], c: { required: ["d"] } } },
    [{ a: 1, b: 1 }, {}],
    [{ a: 1 }, { c: 1 }],
  ],
  [
    {
      not: { $ref: "#/definitions/p" },
      definitions: { p: { type: "array", items: [{ $ref: "#/definitions/p" }] } },
    },
    [[1], [[1]]],
    [[], [[]]],
  ],
])("a draft-07 schema is exported with the same constraints (%#)", (schema, good, bad) => {
  const written = exported({ $schema, ...schema });
  const again = fromJsonSchema(written);
  for (const fits of [ajvFor(written, target), (value) => t.is(again, value)]) {
    expect(good.filter((value) => !fits(value))).toEqual([]);
    expect(bad.filter((value) => fits(value))).toEqual([]);
  }
});

test("a keyword that draft-07 lacks is left out alone, and never makes the schema stricter", () => {
  const twice = { contains: integer, minContains: 2 };
  expect([[1, 1], ["a"]].map((value) => ajvFor(exported(twice), target)(value))).toEqual([
    true,
    false,
  ]);
  const others = [{ not: twice }, { oneOf: [twice, { maxItems: 1 }] }, { if: twice, then: false }];
  for (const schema of [...others, { not: { $ref: "#/$defs/twice" }, $defs: { twice } }])
    expect(ajvFor(exported(schema), target)([1])).toBe(true);
});
