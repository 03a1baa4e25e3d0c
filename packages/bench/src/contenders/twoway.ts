import type * as twoway from "twoway";
import { specifierOf } from "../harness/generated.js";
import type { Settings } from "../harness/suite.js";
import {
  argumentOf,
  braces,
  isRenamed,
  list,
  printShapes,
  quote,
  type Dialect,
} from "../shapes/dialect.js";
import type { Shape } from "../shapes/shape.js";
import type { Contender } from "./contender.js";

const dialect: Dialect = {
  scalars: {
    string: "t.string",
    number: "t.number",
    int: "t.int",
    int64: "t.int64",
    boolean: "t.boolean",
    date: "t.date",
  },
  literal: (value) => `t.literal(${quote(value)})`,
  enumOf: (values) => `t.enumOf(${quote(values)})`,
  array: (item) => `t.array(${item})`,
  record: (value) => `t.record(${value})`,
  nullable: (inner) => `t.nullable(${inner})`,
  tuple: (members) => `t.tuple(${list(members)})`,
  union: (members) => `t.union(${list(members)})`,
  tagged: (_, members) => `t.union(${list(members)})`,
  withRules: (base, rules) =>
    `${base}.with(${rules.map((rule) => `t.${rule.name}(${argumentOf(rule)})`).join(", ")})`,
  object: (fields) =>
    `t.object(${braces(fields, (field) => {
      const code = field.optional ? `t.optional(${field.code})` : field.code;
      return [field.name, isRenamed(field) ? `t.rename(${quote(field.wireName)}, ${code})` : code];
    })})`,
};

/** The codec of a shape, made with the given entry of Twoway. */
export function codecOf(t: object, shape: Shape): twoway.Codec<unknown, unknown> {
  const { declarations, schemas } = printShapes(dialect, [shape]);
  return new Function("t", `${declarations}\nreturn ${schemas.join()};`)(t);
}

/** Twoway from the module at `entry`, with its codecs compiled up front or left plain. */
export function twowayAs(name: string, entry: string, codecs: "compiled" | "plain"): Contender {
  return {
    name,
    imports: `import * as t from ${quote(entry)};`,
    dialect,
    setUp: (schema) => `const codec = ${codecs === "compiled" ? `t.compile(${schema})` : schema};`,
    operations: {
      parse: "(text) => t.parseOrThrow(codec, text)",
      parseBytes: "(bytes) => t.parseOrThrow(codec, bytes)",
      decode: "(value) => t.decodeOrThrow(codec, value)",
      refuse: "(text) => t.parse(codec, text).issues",
      stringify: "(value) => t.stringify(codec, value)",
      stringifyBytes: "(value) => t.stringifyBytes(codec, value)",
    },
    exact: true,
  };
}

/** The built copy under measurement, and the one that it is compared with, if any. */
export function builtCopies(
  { twoway, compare }: Settings,
  entry: string,
  codecs: "compiled" | "plain",
): Contender[] {
  const main = twowayAs("twoway", specifierOf(twoway, entry), codecs);
  return compare ? [main, twowayAs("twoway-other", specifierOf(compare, entry), codecs)] : [main];
}

export const noEvalCopy = ({ twoway }: Settings): Contender =>
  twowayAs("twoway-no-eval", specifierOf(twoway, "./no-eval"), "plain");
