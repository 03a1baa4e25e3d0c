import * as t from "twoway";
import { expect, test } from "vitest";
import { forRandomCodecs } from "../../../core/src/testing/random-codec.js";
import { forStrictOutput, toJsonSchema } from "../index.js";
import { ajvFor } from "../testing/ajv.js";

const KEYWORDS =
  /^(\$schema|\$defs|\$ref|description|type|enum|anyOf|properties|required|additionalProperties|items|minItems|pattern|format)$/;

function expectStrict(schema: any): void {
  for (const keyword of Object.keys(schema)) expect(keyword).toMatch(KEYWORDS);
  expect(schema.minItems ?? 1).toBe(1);
  expect(schema.pattern ?? "").not.toMatch(/\(\?<?[=!]|\\[bBpP1-9]/);
  if (schema.anyOf) expect(schema).not.toHaveProperty("type");
  if (schema.$ref) expect(Object.keys(schema)).toEqual(["$ref"]);
  if (schema.properties)
    expect([schema.additionalProperties, [...schema.required].sort()]).toEqual([
      false,
      Object.keys(schema.properties).sort(),
    ]);
  const inner = [
    ...Object.values(schema.properties ?? {}),
    ...Object.values(schema.$defs ?? {}),
    ...(schema.anyOf ?? []),
    ...(schema.items ? [schema.items] : []),
  ];
  inner.forEach(expectStrict);
}

const Reply = t.object({
  note: t.optional(t.string),
  size: t.withDefault(t.int, 2),
  owner: t.nullish(t.string),
});

test("null decodes to absent or to the default, unless the field is nullable itself", () => {
  expect(
    t.decodeOrThrow(forStrictOutput(Reply), { note: null, size: null, owner: null }),
  ).toStrictEqual({ size: 2, owner: null });
  expect(t.encode(forStrictOutput(Reply), {})).toEqual({ note: null, size: 2, owner: null });
});

test("every key is required, no other is allowed, and a typed null is still refused", () => {
  expect(t.decode(forStrictOutput(Reply), { size: 1, owner: null, more: 1 })).toMatchObject({
    issues: [{ code: "missing" }, { code: "unknown_key" }],
  });
  expect(t.validate(forStrictOutput(Reply), { note: null, size: 1 })).toMatchObject({
    issues: [{ code: "type", path: ["note"] }],
  });
});

test("rules see the typed side that they were written for", () => {
  const ruled = Reply.with(t.refine((value) => !("note" in value), { fields: ["note"] }));
  const read = (note: unknown) =>
    t.decode(forStrictOutput(ruled), { note, size: 1, owner: null }).ok;
  expect([read(null), read("x")]).toEqual([true, false]);
});

test("what strict modes cannot say is an error when the schema is asked for", () => {
  expect(() => toJsonSchema(forStrictOutput(t.object({ a: t.record(t.int) })))).toThrow(
    "strict modes have no records",
  );
  expect(() => toJsonSchema(forStrictOutput(t.object({ a: t.json })))).toThrow("use jsonString");
});

test("any codec's strict schema keeps to the subset, and holds what it writes and reads back", () => {
  let checked = 0;
  forRandomCodecs(300, { callbacks: false }, ({ codec, make, source }, random) => {
    if (/record|map|json\b|unknown\b|\bany\b|unknownTag|keep|__proto__|decimal/.test(source))
      return;
    const strict = t.compile(forStrictOutput(codec));
    const schema = toJsonSchema(strict);
    expectStrict(schema);
    const value = make(random);
    const text = t.stringify(strict, value);
    expect(ajvFor(schema)(JSON.parse(text)), text).toBe(true);
    const back = t.parseOrThrow(strict, text);
    if (!/nullish|optional\((nullable|union|literal\(null)/.test(source))
      expect(back).toEqual(value);
    checked++;
  });
  expect(checked).toBeGreaterThan(80);
});

test("constraints that a provider refuses are told in words, and still checked", () => {
  const strict = forStrictOutput(
    t.object({
      id: t.int,
      seats: t.describe(t.int.with(t.min(1), t.max(8)), { description: "How many come." }),
      tags: t.array(t.string.with(t.pattern(/^[a-z]{2,8}$/u))).with(t.minLength(1), t.maxLength(3)),
      word: t.string.with(t.maxLength(9), t.pattern(/^(?!x)\w+$/u)),
    }),
  );
  expect(toJsonSchema(strict).properties).toEqual({
    id: { type: "integer" },
    seats: { type: "integer", description: "How many come.\nAt least 1. At most 8." },
    tags: {
      type: "array",
      items: { type: "string", pattern: "^[a-z]{2,8}$" },
      minItems: 1,
      description: "At most 3 items.",
    },
    word: { type: "string", description: "A length of at most 9. Matches /^(?!x)\\w+$/." },
  });
  expect(t.decode(strict, { id: 1, seats: 9, tags: ["ab"], word: "x" })).toMatchObject({
    issues: [{ path: ["seats"] }, { path: ["word"] }],
  });
});

const Say = t.object({ type: t.literal("say"), value: t.string });
const Stop = t.object({ type: t.literal("stop"), why: t.optional(t.string) });

test.each([
  ["union", t.union([Say, Stop])],
  ["lazy union", t.lazy(() => t.union([Say, Stop]))],
  ["nullable object", t.nullable(Stop)],
])("a %s at the root travels inside an object, and is also read bare", (_, codec) => {
  const strict = forStrictOutput(codec);
  const schema = toJsonSchema(t.describe(strict, { description: "A step." }));
  expectStrict(schema);
  expect(schema).toMatchObject({ type: "object", required: ["value"], description: "A step." });
  const bare = { type: "stop", why: null };
  expect(t.encode(strict, { type: "stop" })).toEqual({ value: bare });
  for (const wire of [{ value: bare }, bare])
    expect(t.parseOrThrow(t.compile(strict), JSON.stringify(wire))).toStrictEqual({ type: "stop" });
  expect(t.decode(strict, { value: { type: "stop", why: 1 } })).toMatchObject({
    issues: [{ path: ["value", "why"] }],
  });
});
