import * as t from "twoway/browser";
import { describe, expect, test } from "vitest";
import { fromJsonSchema, SchemaSet, toJsonSchema, type JsonSchemaOptions } from "../internal.js";
import { ajvFor } from "../testing/ajv.js";

const schemaOf = (codec: t.AnyField, options?: JsonSchemaOptions): any => {
  const { $schema: _, ...schema } = toJsonSchema(codec, options);
  return schema;
};
const text = (...rules: t.Rule<string>[]) => t.string.with(...rules);
const point = t.object({ x: t.number, y: t.number });
const circle = t.object({ type: t.literal("circle"), r: t.number });
const square = t.object({ type: t.literal("square") });

const EXACT: Record<string, [t.AnyField, ...unknown[]]> = {
  aliases: [
    t.object({ a: t.rename("a", t.int, { aliases: ["b"] }) }),
    { a: 1 },
    { b: 1 },
    { a: 1, b: 1 },
    {},
    { b: "x" },
  ],
  ignoreCase: [
    t.enumOf(["ok", "a.σ"], { ignoreCase: true }),
    "OK",
    "o\u212a",
    "A.σ",
    "axσ",
    "oks",
    1,
  ],
  enumWithDefault: [t.enumWithDefault(["a"], "other"), "a", "new", 1],
  unknownTag: [
    t.union([circle, square], { unknownTag: "other" }),
    { type: "new" },
    { type: "circle" },
    { type: 1 },
    {},
  ],
  "a member that takes any tag": [
    t.union([circle, t.object({ type: t.string })]),
    { type: "x" },
    { type: "circle" },
  ],
  fallback: [t.fallback(t.int, 0), "x", null],
  "digits in a string": [t.uint64, "18446744073709551615", "-0", "-1", "1.0", 1, 1.5],
  onNull: [t.object({ a: t.withDefault(t.int, 1, { onNull: true }) }), { a: null }, {}, { a: "x" }],
  "an optional inline object": [
    t.object({ at: t.optional(t.inline(point)) }, { unknownKeys: "reject" }),
    {},
    { x: 1 },
    { x: 1, y: 2 },
    { at: {} },
  ],
  tagged: [
    t.tagged(
      "k",
      { a: t.object({}, { unknownKeys: "reject" }), b: t.record(t.int) },
      { otherwise: point },
    ),
    { k: "a" },
    { k: "a", x: 1, y: 2 },
    { k: "b", n: 1 },
    { k: "c", x: 1, y: 2 },
    { k: "c" },
  ],
  "the flag i": [text(t.pattern(/^[a-c]x\d$/i)), "Ax1", "aX1", "dx1"],
  "the flags m and s": [text(t.pattern(/^a.b$/msu)), "x\na\nb\ny", "xa\nb"],
  "the flag y": [text(t.pattern(/a|b/y)), "b", "xb"],
  "an escape that u refuses": [text(t.pattern(new RegExp("^\\_[\\w-.]+\\-$"))), "_a-.-", "_ -"],
  "exclusive bounds": [t.nullable(t.number.with(t.gt(0), t.lt(1))), 0, 0.5, 1, null],
  "a nullable enum": [t.nullable(t.enumOf(["a", 1])), "a", 1, null, "b"],
  "a nullable name": [t.nullable(t.describe(point, { name: "Point" })), null, { x: 1, y: 2 }, {}],
};

describe.each(["draft-2020-12", "draft-07", "openapi-3.0"] as const)("in %s", (target) => {
  test.each(Object.entries(EXACT))(
    "the schema agrees with the codec on %s",
    (_, [codec, ...values]) => {
      const accepts = ajvFor(toJsonSchema(codec, { target }), target);
      expect(values.map(accepts)).toEqual(
        values.map((value) => t.parse(codec, JSON.stringify(value)).ok),
      );
    },
  );
});

test("a rule that the schema cannot say is left out", () => {
  expect(schemaOf(text(t.trim(), t.minLength(2), t.maxLength(3), t.email()))).toEqual({
    type: "string",
    minLength: 2,
  });
  expect(
    schemaOf(
      text(
        t.maxLength(9),
        t.normalize((value) => value),
        t.minLength(2),
      ),
    ),
  ).toEqual({ type: "string", maxLength: 9 });
  expect(schemaOf(text(t.pattern(/^..$/)))).toEqual({ type: "string" });
  expect(
    schemaOf(
      t
        .custom(t.string, { decode: (s) => s.split(""), encode: (a) => a.join("") })
        .with(t.maxLength(1)),
    ),
  ).toEqual({ type: "string" });
});

test("what is written obeys the rules that follow a tidying step", () => {
  expect(schemaOf(text(t.trim(), t.email()), { direction: "encode" })).toEqual({
    type: "string",
    format: "email",
  });
});

test("a field with a default is optional when read, and required when written", () => {
  const page = t.object({ size: t.withDefault(t.number, 20) });
  expect(schemaOf(page)).toEqual({
    type: "object",
    properties: { size: { type: "number", default: 20 } },
  });
  expect(schemaOf(page, { direction: "encode" })).toEqual({
    type: "object",
    properties: { size: { type: "number" } },
    required: ["size"],
  });
});

test("a default that is a secret, or that a double would bend, is not shown", () => {
  const codec = t.object({
    a: t.withDefault(t.secret(t.string), "hunter2"),
    b: t.withDefault(t.int64, 2n ** 53n + 1n),
  });
  expect(JSON.stringify(schemaOf(codec))).not.toContain("default");
});

test("each target has its own words for a tuple", () => {
  const pair = t.tuple([t.string], t.number);
  const [string, number] = [{ type: "string" }, { type: "number" }];
  expect(schemaOf(pair)).toEqual({
    type: "array",
    prefixItems: [string],
    items: number,
    minItems: 1,
  });
  expect(schemaOf(pair, { target: "draft-07" })).toEqual({
    type: "array",
    items: [string],
    additionalItems: number,
    minItems: 1,
  });
  expect(schemaOf(pair, { target: "openapi-3.0" })).toEqual({
    type: "array",
    items: { anyOf: [string, number] },
    minItems: 1,
  });
});

test("descriptions are kept, with examples as they are on the wire", () => {
  const day = t.describe(t.date, {
    description: "When.",
    examples: [new Date(0)],
    deprecated: true,
  });
  expect(schemaOf(day)).toEqual({
    type: "string",
    format: "date-time",
    description: "When.",
    examples: ["1970-01-01T00:00:00.000Z"],
    deprecated: true,
  });
});

test("a field named __proto__ is a property like any other", () => {
  expect(Object.keys(schemaOf(t.object({ ["__proto__"]: t.string })).properties)).toEqual([
    "__proto__",
  ]);
});

test("a wrong option is an error that lists the right ones", () => {
  expect(() => toJsonSchema(t.int, { target: "draft-04" as never })).toThrow(
    '"draft-07" or "openapi-3.0", not "draft-04"',
  );
  expect(() => toJsonSchema(t.int, { direction: "input" as never })).toThrow(
    '"decode" or "encode", not "input"',
  );
});

describe("definitions", () => {
  const named = (name: string, codec: t.AnyCodec) => t.describe(codec, { name });

  test("two codecs with one name are told apart, unless they say the same", () => {
    const schema = schemaOf(
      t.tuple([
        named("Id", t.string),
        named("Id", t.number),
        named("Id", t.string),
        named("Id2", t.boolean),
        named("a/b c", t.json),
      ]),
    );
    expect(schema.prefixItems.map((item: any) => item.$ref.slice("#/$defs/".length))).toEqual([
      "Id",
      "Id3",
      "Id",
      "Id2",
      "a_b_c",
    ]);
    expect(schema.$defs.Id3).toEqual({ type: "number" });
  });

  test("a rule on a named codec leaves the definition as it is", () => {
    const name = named("Name", t.string) as t.Codec<string>;
    const schema = schemaOf(
      t.tuple([name, name.with(t.maxLength(3)), name.with(t.refine(() => true))]),
    );
    expect(schema.prefixItems).toEqual([
      { $ref: "#/$defs/Name" },
      { type: "string", maxLength: 3 },
      { $ref: "#/$defs/Name" },
    ]);
  });

  test("a recursive root is written out, and refers to its definition", () => {
    const list: t.AnyCodec = named(
      "List",
      t.object({
        get next() {
          return t.optional(list);
        },
      }),
    );
    const body = { type: "object", properties: { next: { $ref: "#/$defs/List" } } };
    expect(schemaOf(list)).toEqual({ title: "List", ...body, $defs: { List: body } });
  });

  test("recursion through a rule or a tag ends", () => {
    const sum: t.AnyCodec = t.tagged("op", {
      one: t.object({}),
      add: t.object({ of: t.array(t.lazy(() => sum).with(t.refine(() => true))) }),
    });
    const accepts = ajvFor(toJsonSchema(sum));
    expect(
      [
        { op: "add", of: [{ op: "add", of: [{ op: "one" }] }] },
        { op: "add", of: [{ op: "add", of: [{}] }] },
      ].map(accepts),
    ).toEqual([true, false]);
  });

  test("copies of copies do not grow without bound, and a codec without end is an error", () => {
    const doubled = Array.from({ length: 40 }).reduce<t.AnyCodec>(
      (inner) => t.tuple([inner, inner]),
      t.string,
    );
    expect(JSON.stringify(toJsonSchema(doubled)).length).toBeLessThan(500_000);
    const endless = (): t.AnyCodec => t.array(t.lazy(endless));
    expect(() => toJsonSchema(endless())).toThrow("the codec has no end");
  });

  test("a shared set splits a name only where its directions differ", () => {
    const page = named(
      "Page",
      t.object({ size: t.withDefault(t.int, 20), at: named("Point", point) }),
    );
    const query = named("Query", t.object({ page }));
    const set = new SchemaSet({ prefix: "#/components/schemas/" });
    const uses = [set.add(query, "decode"), set.add(query, "encode")];
    expect(Object.keys(set.finish()).sort()).toEqual([
      "Page",
      "PageInput",
      "Point",
      "Query",
      "QueryInput",
    ]);
    expect(uses).toEqual([
      { $ref: "#/components/schemas/QueryInput" },
      { $ref: "#/components/schemas/Query" },
    ]);
  });
});

test("what only JSON Schema can say comes back out, where the target has it", () => {
  const source = {
    $defs: { small: { maximum: 3 } },
    type: "array",
    contains: { $ref: "#/$defs/small" },
    minContains: 2,
  };
  const codec = t.object({ a: fromJsonSchema(source), b: fromJsonSchema(source) });
  const values = [
    { a: [1, 2], b: [0, 0] },
    { a: [1, 2], b: [1, 9] },
  ];
  expect(values.map(ajvFor(toJsonSchema(codec)))).toEqual([true, false]);
  expect(values.map(ajvFor(toJsonSchema(codec, { target: "draft-07" }), "draft-07"))).toEqual([
    true,
    true,
  ]);
  expect(schemaOf(fromJsonSchema({ type: "integer" }))).toEqual({ type: "integer" });
});

test("an imported keyword that holds a long integer is left out, so that the schema is JSON", () => {
  const codec = fromJsonSchema({ type: "integer", not: { const: 9007199254740993n } });
  expect(schemaOf(codec)).toEqual({ type: "integer" });
});

test("a codec that is nothing but itself is refused", () => {
  const Loop: t.AnyCodec = t.describe(
    t.lazy(() => Loop),
    { name: "Loop" },
  );
  expect(() => toJsonSchema(Loop)).toThrow("nothing but itself");
});
