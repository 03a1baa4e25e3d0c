import {
  argumentOf,
  braces,
  isRenamed,
  list,
  quote,
  type PrintedField,
} from "../shapes/dialect.js";
import type { Contender } from "./contender.js";

const fieldCode = (field: PrintedField): string =>
  field.optional ? `S.optional(${field.code})` : field.code;

const RULES: Record<string, string> = { min: "gte", max: "lte" };

export const sury: Contender = {
  name: "sury",
  library: "sury",
  imports: 'import * as S from "sury";',
  dialect: {
    scalars: {
      string: "S.string",
      number: "S.number",
      int: "S.integer",
      int64: "S.number",
      boolean: "S.boolean",
      date: "S.string.with(S.to, S.date)",
    },
    literal: (value) => `S.schema(${quote(value)})`,
    enumOf: (values) => `S.union(${quote(values)})`,
    array: (item) => `S.array(${item})`,
    record: (value) => `S.record(${value})`,
    nullable: (inner) => `S.nullable(${inner})`,
    tuple: (members) => `S.schema(${list(members)})`,
    union: (members) => `S.union(${list(members)})`,
    tagged: (_, members) => `S.union(${list(members)})`,
    withRules: (base, rules) =>
      rules.reduce(
        (code, rule) =>
          argumentOf(rule) === ""
            ? `S.${rule.name}`
            : `${code}.with(S.${RULES[rule.name] ?? rule.name}, ${argumentOf(rule)})`,
        base,
      ),
    object: (fields) =>
      fields.some(isRenamed)
        ? `S.object((s) => (${braces(fields, (field) => [
            field.name,
            `s.field(${quote(field.wireName)}, ${fieldCode(field)})`,
          ])}))`
        : `S.schema(${braces(fields, (field) => [field.name, fieldCode(field)])})`,
  },
  setUp: (schema) => `const schema = ${schema};`,
  operations: {
    decode: "S.parseOrThrow(schema)",
    refuse: "((read) => (text) => read(JSON.parse(text)).error)(S.parseAsResult(schema))",
    stringify: "S.encodeOrThrow(schema, S.jsonString)",
  },
  writesUnchecked: true,
};
