import * as t from "twoway";
import { expect, test } from "vitest";
import { fromJsonSchema, toJsonSchema } from "../index.js";

const many = (make: (at: number) => object) => Array.from({ length: 300 }, (_, at) => make(at));
const tagged = (k: number) => ({
  type: "object",
  required: ["k"],
  properties: { k: { const: k } },
});

test.each([
  ["constants", (at) => ({ const: at }), (at) => at],
  ["tagged objects", tagged, (k) => ({ k })],
])("a oneOf of many %s is an ordinary union, unless two overlap", (_, make, valueOf) => {
  const plain = fromJsonSchema({ oneOf: many(make) });
  expect(JSON.stringify(toJsonSchema(plain))).not.toContain("oneOf");
  expect([299, 300].map((at) => t.is(plain, valueOf(at)))).toEqual([true, false]);
  for (const twin of [make(7), { not: { not: make(7) } }]) {
    const overlapping = fromJsonSchema({ oneOf: [...many(make), twin] });
    expect([7, 8].map((at) => t.is(overlapping, valueOf(at)))).toEqual([false, true]);
  }
});

test("a oneOf too wide to prove disjoint is still exact, and is exported once", () => {
  const codec = fromJsonSchema({
    oneOf: many((at) => ({ type: "string", pattern: `^code-${at}` })),
  });
  expect(["code-7", "code-77"].map((text) => t.is(codec, text))).toEqual([true, false]);
  expect(JSON.stringify(toJsonSchema(codec)).match(/oneOf/g)).toHaveLength(1);
});

test("beside a constant, the alternative with a rule words the issue", () => {
  const link = { anyOf: [{ const: "" }, { type: "string", pattern: "^https:" }] };
  for (const schema of [link, { if: true, then: link }])
    expect(t.decode(fromJsonSchema(schema), "x")).toMatchObject({ issues: [{ code: "format" }] });
});

test("a wide allOf gives one object, where each key fits all the members that speak of it", () => {
  const declaring = many((at) => ({ properties: { [`k${at}`]: { type: "integer" } } }));
  const others = [
    { patternProperties: { "^k7$": { minimum: 5 } } },
    { additionalProperties: { maximum: 9 } },
  ];
  const codec = fromJsonSchema({ type: "object", allOf: [...declaring, ...others] });
  const values = [{ k7: 5, k8: 1 }, { k7: 1 }, { k8: 10 }, { k299: "x" }];
  expect(values.map((value) => t.is(codec, value))).toEqual([true, false, false, false]);
});
