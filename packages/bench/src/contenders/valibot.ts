import { argumentOf, braces, list, quote } from "../shapes/dialect.js";
import type { Contender } from "./contender.js";

const RULES: Record<string, string> = { min: "minValue", max: "maxValue", pattern: "regex" };

export const valibot: Contender = {
  name: "valibot",
  library: "valibot",
  imports: 'import * as v from "valibot";',
  dialect: {
    scalars: {
      string: "v.string()",
      number: "v.number()",
      int: "v.pipe(v.number(), v.safeInteger())",
      int64: "v.number()",
      boolean: "v.boolean()",
    },
    literal: (value) => (value === null ? "v.null()" : `v.literal(${quote(value)})`),
    enumOf: (values) => `v.picklist(${quote(values)})`,
    array: (item) => `v.array(${item})`,
    record: (value) => `v.record(v.string(), ${value})`,
    nullable: (inner) => `v.nullable(${inner})`,
    tuple: (members) => `v.tuple(${list(members)})`,
    union: (members) => `v.union(${list(members)})`,
    tagged: (key, members) => `v.variant(${quote(key)}, ${list(members)})`,
    withRules(base, rules) {
      const actions = rules.map(
        (rule) => `v.${RULES[rule.name] ?? rule.name}(${argumentOf(rule)})`,
      );
      // One flat pipe is faster than a pipe inside a pipe.
      return `v.pipe(${base.replace(/^v\.pipe\((.*)\)$/, "$1")}, ${actions.join(", ")})`;
    },
    object: (fields) =>
      `v.object(${braces(fields, ({ name, optional, code }) => [
        name,
        optional ? `v.optional(${code})` : code,
      ])})`,
  },
  setUp: (schema) => `const schema = ${schema};`,
  operations: {
    decode: "(value) => v.parse(schema, value)",
    refuse: "(text) => v.safeParse(schema, JSON.parse(text)).issues",
  },
};
