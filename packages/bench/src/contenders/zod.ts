import {
  argumentOf,
  braces,
  isRenamed,
  list,
  quote,
  type Dialect,
  type PrintedField,
} from "../shapes/dialect.js";
import type { Contender } from "./contender.js";

type Side = "name" | "wireName";

const objectOn = (side: Side, fields: PrintedField[]): string =>
  `z.object(${braces(fields, (field) => [
    field[side],
    field.optional ? `z.optional(${field.code})` : field.code,
  ])})`;

function renamer(fields: PrintedField[], from: Side, to: Side): string {
  const read = (field: PrintedField) => `value[${quote(field[from])}]`;
  const required = fields.filter((field) => !field.optional);
  const copies = fields
    .filter((field) => field.optional)
    .map((field) => `if (${read(field)} !== undefined) out[${quote(field[to])}] = ${read(field)};`);
  const start = braces(required, (field) => [field[to], read(field)]);
  return `(value) => { const out = ${start}; ${copies.join(" ")} return out; }`;
}

const RULES: Record<string, string> = { min: "gte", max: "lte", pattern: "regex" };

const dialect: Dialect = {
  scalars: {
    string: "z.string()",
    number: "z.number()",
    int: "z.int()",
    int64: "z.number()",
    boolean: "z.boolean()",
    date: `z.codec(z.iso.datetime({ offset: true }), z.date(), {
      decode: (text) => new Date(text), encode: (date) => date.toISOString() })`,
  },
  literal: (value) => `z.literal(${quote(value)})`,
  enumOf: (values) => `z.enum(${quote(values)})`,
  array: (item) => `z.array(${item})`,
  record: (value) => `z.record(z.string(), ${value})`,
  nullable: (inner) => `z.nullable(${inner})`,
  tuple: (members) => `z.tuple(${list(members)})`,
  union: (members) => `z.union(${list(members)})`,
  tagged: (key, members) => `z.discriminatedUnion(${quote(key)}, ${list(members)})`,
  withRules: (base, rules) =>
    rules.reduce(
      (code, rule) =>
        argumentOf(rule) === ""
          ? `z.${rule.name}()`
          : `${code}.check(z.${RULES[rule.name] ?? rule.name}(${argumentOf(rule)}))`,
      base,
    ),
  object(fields) {
    const wire = objectOn("wireName", fields);
    if (!fields.some(isRenamed)) return wire;
    // The wire object checks every field in both directions; a typed one would check them twice.
    return `z.codec(${wire}, z.any(), {
      decode: ${renamer(fields, "wireName", "name")},
      encode: ${renamer(fields, "name", "wireName")} })`;
  },
};

/** `strict` makes Zod throw where it would quietly leave a schema uncompiled. */
export const zod: Contender = {
  name: "zod",
  library: "zod",
  imports: 'import * as z from "zod";',
  dialect,
  setUp: (schema) => `const schema = z.compile(${schema}, { strict: true });`,
  operations: {
    decode: "(value) => schema.parse(value)",
    refuse: "(text) => schema.safeParse(JSON.parse(text)).error?.issues",
    stringify: "(value) => JSON.stringify(z.encode(schema, value))",
  },
  writesOnlyToConvert: true,
};

/** Zod as it starts soonest and bundles smallest: with no compiler. */
export const plainZod: Contender = { ...zod, setUp: (schema) => `const schema = ${schema};` };

export const zodMini: Contender = {
  ...plainZod,
  name: "zod-mini",
  imports: 'import * as z from "zod/mini";',
};
