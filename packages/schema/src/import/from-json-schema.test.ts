import { nodeOf, type Node } from "@twoway/core/internal";
import * as t from "twoway";
import { fromJsonSchema, toJsonSchema } from "twoway/schema";
import { describe, expect, test } from "vitest";
import { verdictsOf } from "./testing/verdicts.js";

function problems(schema: object, text: string, options?: object): string[] {
  const result = t.parse(fromJsonSchema(schema, options), text);
  return result.ok
    ? []
    : result.issues.map((issue) => `${t.formatPath(issue.path)} ${issue.code}: ${issue.message}`);
}

function stepsIn(schema: object): unknown[] {
  const nodes = new Set<Node>([nodeOf(fromJsonSchema(schema), "test")]);
  for (const node of nodes) for (const child of node.children()) nodes.add(child);
  const steps = [...nodes].flatMap((node) => (node.kind === "rules" ? node.steps : []));
  return steps.filter((step) => step.name === "schema").map((step) => step.params["schema"]);
}

const shape = (properties: object, more = {}) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...more,
});
const [text, whole] = [{ type: "string" }, { type: "integer" }];

describe("values", () => {
  test("fills no default and drops no key", () => {
    const codec = fromJsonSchema({ type: "object", properties: { size: { default: 20 } } });
    const input = '{"extra":[1],"__proto__":{"a":1}}';
    expect(t.stringify(codec, t.parseOrThrow(codec, input))).toBe(input);
  });

  test.each(["integer", "number"])(
    "a long %s keeps every digit, and no string passes for one",
    (type) => {
      const codec = fromJsonSchema({ type, maximum: 12345678901234567890n });
      expect(t.parseOrThrow(codec, "12345678901234567890")).toBe(12345678901234567890n);
      const texts = ["9007199254740993", "12345678901234567890", "12345678901234567891", '"1"'];
      expect(texts.map(verdictsOf(codec))).toEqual([true, true, false, false]);
      expect(t.parseOrThrow(t.compile(codec), t.stringify(t.compile(codec), 1e18))).toBe(1e18);
    },
  );

  test("an integer is judged by its digits", () => {
    const codec = t.compile(fromJsonSchema(whole));
    expect(t.parseOrThrow(codec, "9007199254740993.0")).toBe(9007199254740993n);
    expect(t.parseOrThrow(codec, "1e20")).toBe(1e20);
    expect(t.parse(codec, "9007199254740993.5").ok).toBe(false);
    expect(t.parse(codec, "1.00000000000000001").ok).toBe(false);
    expect(t.parse(codec, "1e99999")).toMatchObject({ issues: [{ code: "limit" }] });
  });

  test("a long constant is not taken for its neighbour", () => {
    const takes = verdictsOf(fromJsonSchema({ const: 9007199254740992 }));
    expect(["9007199254740992", "9007199254740993"].map(takes)).toEqual([true, false]);
  });

  test("a pattern counts code points where it can, and may use what only the old syntax allows", () => {
    expect(problems({ pattern: "^.$" }, '"😀"')).toEqual([]);
    expect(problems({ pattern: "^\\-\\_$" }, '"-_"')).toEqual([]);
  });

  test("format is asserted only on request", () => {
    const schema = shape({
      at: { format: "date" },
      to: { format: "json-pointer" },
      id: { format: "mine" },
    });
    const input = '{"at":"2031-02-30","to":"a","id":""}';
    expect(problems(schema, input)).toEqual([]);
    expect(problems(schema, input, { formats: true })).toEqual([
      expect.stringMatching(/^\$\.at format: .*no such day/),
      '$.to format: expected a JSON Pointer, got the string "a"',
    ]);
  });

  test("a later change to the schema does not reach the codec", () => {
    const schema = { enum: [[1]], required: ["a"] };
    const codec = fromJsonSchema(schema);
    schema.enum[0][0] = 2;
    expect(t.is(codec, [1])).toBe(true);
  });
});

describe("ordinary shapes", () => {
  const cat = shape({ kind: { const: "cat" }, lives: whole });
  const dog = shape({ kind: { const: "dog" }, name: text });

  test.each([
    ["a tagged oneOf", { oneOf: [cat, dog, { type: "null" }] }],
    ["a closed allOf", { allOf: [cat, shape({ age: whole })], unevaluatedProperties: false }],
    [
      "a record",
      {
        type: "object",
        additionalProperties: whole,
        propertyNames: { maxLength: 3 },
        maxProperties: 2,
      },
    ],
    ["a tuple", { type: "array", prefixItems: [text, whole], items: false, minItems: 2 }],
    ["a mixed enum", { enum: ["a", 1, true, null] }],
    ["recursion", shape({ next: { anyOf: [{ $ref: "#" }, { type: "null" }] } })],
  ])("%s needs no step", (_, schema) => expect(stepsIn(schema)).toEqual([]));

  test("a tag picks the member whose issues are reported", () => {
    expect(problems({ oneOf: [cat, dog] }, '{"kind":"dog","name":1}')).toEqual([
      "$.name type: expected a string, got the number 1",
    ]);
  });

  test("a listed tag does not keep a value from an alternative that takes any", () => {
    const takes = verdictsOf(
      fromJsonSchema({ anyOf: [cat, dog, shape({ kind: text, legs: whole })] }),
    );
    expect(['{"kind":"cat","legs":4}', '{"kind":"cat"}'].map(takes)).toEqual([true, false]);
  });

  test("alternatives may have the same constant", () => {
    const takes = verdictsOf(
      fromJsonSchema({ oneOf: [cat, shape({ kind: { const: "cat" }, name: text })] }),
    );
    const texts = ['{"kind":"cat","name":""}', '{"kind":"cat","name":"","lives":9}'];
    expect(texts.map(takes)).toEqual([true, false]);
  });

  test("names and descriptions are exported again", () => {
    const $defs = { Sku: { type: "string", description: "Stock keeping unit" } };
    const schema = shape({ sku: { $ref: "#/$defs/Sku" } }, { title: "A line", $defs });
    expect(toJsonSchema(fromJsonSchema(schema))).toMatchObject({
      description: "A line",
      properties: schema.properties,
      $defs,
    });
  });
});

describe("the step", () => {
  test.each([
    [
      { dependentRequired: { card: ["address"] } },
      '{"card":1}',
      '$.in.address missing: expected the key "address" beside "card", but it is missing',
    ],
    [
      { patternProperties: { "^x-": text } },
      '{"x-a":1}',
      '$.in["x-a"] type: expected a string, got the number 1',
    ],
    [
      { if: { required: ["a"] }, then: shape({ a: { minimum: 2 } }) },
      '{"a":1}',
      "$.in.a range: expected at least 2, got 1",
    ],
    [
      { contains: text },
      "[1]",
      '$.in length: expected at least 1 item that fits "contains", got 0',
    ],
    [
      { not: { const: "root" } },
      '"root"',
      '$.in value: expected anything but "root", got the string "root"',
    ],
    [
      { anyOf: [shape({ a: {} })], unevaluatedProperties: false },
      '{"a":1,"b":1}',
      '$.in.b unknown_key: unknown key "b"',
    ],
    [
      { oneOf: [whole, { minimum: 0 }] },
      "1",
      '$.in union: expected a value that fits exactly one alternative of "oneOf", got one that fits alternatives 0 and 1',
    ],
  ])("words and places the issue for %j", (schema, input, problem) => {
    expect(problems(shape({ in: schema }), `{"in":${input}}`)).toEqual([problem]);
  });

  test("points at the key where its name is wrong", () => {
    const codec = fromJsonSchema({ properties: { a: {} }, propertyNames: { maxLength: 1 } });
    expect(t.parse(codec, '{"a":1, "bb":2}')).toMatchObject({
      issues: [{ path: ["bb"], location: { offset: 8 } }],
    });
  });

  test("carries a fragment that needs no other document", () => {
    expect(stepsIn({ not: { $ref: "#/$defs/Word" }, $defs: { Word: text } })).toEqual([
      { not: { $ref: "#/$defs/Word" }, $defs: { Word: text } },
    ]);
  });

  test("holds when writing too", () => {
    expect(() => t.stringify(fromJsonSchema({ contains: text }), [1])).toThrow('fits "contains"');
  });

  test("judges a value once for each schema, however many alternatives lead to it", () => {
    const step = { items: { $ref: "#/$defs/a" } };
    const $defs = {
      a: {
        anyOf: [
          { ...step, minItems: 2 },
          { ...step, maxItems: 1 },
        ],
      },
    };
    expect(
      problems({ not: { $ref: "#/$defs/a" }, $defs }, "[".repeat(100) + "]".repeat(100)),
    ).toHaveLength(1);
  });
});

describe("loading", () => {
  const $schema = "http://json-schema.org/draft-07/schema#";
  const LATEST = "https://json-schema.org/draft/2020-12/schema";

  test.each([
    ["a flag on a bound", { minimum: 1, exclusiveMinimum: true }, "2", "1"],
    [
      "id",
      { id: "urn:a", items: { $ref: "#w" }, definitions: { w: { id: "#w", ...text } } },
      '[""]',
      "[1]",
    ],
    ["a list of items", { items: [text], additionalItems: false }, '[""]', '["",1]'],
    [
      "a list of items beside a newer keyword",
      { items: [text], unevaluatedItems: false },
      '[""]',
      '["",1]',
    ],
    ["$recursiveRef", { type: "array", items: { $recursiveRef: "#" } }, "[[]]", "[1]"],
    ["prefixItems", { id: "urn:a", prefixItems: [text] }, '[""]', "[1]"],
    ["nothing", { $ref: "#/definitions/w", maxLength: 1, definitions: { w: text } }, '"a"', '"ab"'],
  ])("a schema that names no draft is read by what shows one: %s", (_, schema, good, bad) => {
    for (const named of [{}, { $schema: "http://json-schema.org/schema#" }])
      expect([good, bad].map(verdictsOf(fromJsonSchema({ ...named, ...schema })))).toEqual([
        true,
        false,
      ]);
  });

  test("with int64, an integer of that format is always a bigint, and takes no other member's string", () => {
    const id = { ...whole, format: "int64" };
    const schema = { anyOf: [shape({ id }), shape({ id: text })], not: { required: ["no"] } };
    const codec = fromJsonSchema(schema, { int64: true });
    const read = (input: string) => t.parseOrThrow(codec, input);
    expect(['{"id":1}', '{"id":"1"}'].map(read)).toEqual([{ id: 1n }, { id: "1" }]);
    expect(t.stringify(codec, { id: 9007199254740993n })).toBe('{"id":9007199254740993}');
  });

  test("draft-07 has lists of items, dependencies and anchors in $id, and ignores what is beside $ref", () => {
    const takes = verdictsOf(
      fromJsonSchema({
        $schema,
        items: [{ $ref: "#word", maxLength: 1 }],
        additionalItems: whole,
        dependencies: { a: ["b"], c: { required: ["d"] } },
        unevaluatedProperties: false,
        definitions: { word: { $id: "#word", type: "string" } },
      }),
    );
    expect(['["long",1]', "[]", '{"a":1,"b":1}'].map(takes)).not.toContain(false);
    expect(["[1]", '["a","b"]', '{"a":1}', '{"c":1}'].map(takes)).not.toContain(true);
  });

  test("finds a document by its key or by its $id", () => {
    const schemas = {
      "common/a.json": { $ref: "b.json" },
      other: { $id: "common/b.json", ...whole },
    };
    expect(problems({ $ref: "common/a.json" }, '""', { schemas })).toEqual([
      '$ type: expected an integer, got the string ""',
    ]);
  });

  test("follows a chain of references that is longer than the stack is deep", () => {
    const link = (_: unknown, index: number) => [
      `n${index}`,
      { type: "object", properties: { next: { $ref: `#/$defs/n${(index + 1) % 3000}` } } },
    ];
    const schema = {
      $ref: "#/$defs/n0",
      $defs: Object.fromEntries(Array.from({ length: 3000 }, link)),
    };
    expect(problems(schema, '{"next":{"next":1}}')).toEqual([
      "$.next.next type: expected an object, got the number 1",
    ]);
  });

  test("takes a schema whose references have been replaced by cycles", () => {
    const tree: any = { type: "array" };
    tree.items = tree;
    expect(["[[],[[]]]", "[[1]]"].map(verdictsOf(fromJsonSchema(tree)))).toEqual([true, false]);
  });

  test.each([
    [
      { items: { $ref: "https://example.com/a.json" } },
      '$ref at #/items: "https://example.com/a.json" is not in schemas',
    ],
    [{ $ref: "#/$defs/toString", $defs: {} }, '$ref at #: "#/$defs/toString" leads to nothing'],
    [{ $ref: "#here" }, 'no $anchor matches "#here"'],
    [{ anyOf: [text, { $ref: "#" }] }, "$ref at #/anyOf/1: it leads back to itself"],
    [
      shape({ "a/b": { minLength: -1 } }),
      "minLength at #/properties/a~1b: expected a count, got the number -1",
    ],
    [{ type: "strnig" }, 'type at #: expected the name of a JSON type, got the string "strnig"'],
    [{ pattern: "(" }, "pattern at #: expected a regular expression"],
    [
      { properties: { a: "string" } },
      "properties at #/properties/a: expected an object or a boolean",
    ],
    [{ required: true }, "required at #: expected a list of keys"],
    [{ $schema: LATEST, items: [text] }, "a list is prefixItems"],
    [{ $schema, minimum: 1, exclusiveMinimum: true }, "exclusiveMinimum at #: expected a number"],
    [{ $schema: "http://json-schema.org/draft-03/schema#" }, "$schema at #: expected draft 4, 6"],
    [{ $schema: LATEST, items: { $recursiveRef: "#" } }, "$recursiveRef at #/items"],
    [{ $defs: { a: { $id: "x" }, b: { $id: "x", ...text } } }, '$id at #/$defs/b: "x" is already'],
    ["{}", "the schema at #: expected an object or a boolean"],
    [undefined, "the schema at #: expected an object or a boolean"],
    [t.string, "the schema at #: expected a JSON Schema, got a codec"],
    [
      { properties: { a: t.int } },
      "properties at #/properties/a: expected a JSON Schema, got a codec",
    ],
    [new URL("file:///order.json"), "expected a JSON Schema, got a URL"],
    [new (class Builder {})(), "got an instance of a class"],
    [{ type: "string", run() {} }, "got an object with methods"],
    [{ default: text, [Symbol.toStringTag]: "Module" }, "got a module; use its default export"],
  ])("refuses %j", (schema, message) => {
    expect(() => fromJsonSchema(schema as object)).toThrow(message);
  });
});
