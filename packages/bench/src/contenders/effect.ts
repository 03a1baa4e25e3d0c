import { braces, isRenamed, list, quote } from "../shapes/dialect.js";
import type { Contender } from "./contender.js";

const IMPORTS = `import * as Schema from "effect/Schema";
import * as SchemaParser from "effect/SchemaParser";`;

export const effect: Contender = {
  name: "effect",
  library: "effect",
  imports: `import "effect/schema/SchemaJITCompiler/enable";\n${IMPORTS}`,
  dialect: {
    scalars: {
      string: "Schema.String",
      number: "Schema.Number",
      int: "Schema.Int",
      int64: "Schema.Number",
      boolean: "Schema.Boolean",
      date: "Schema.DateFromString",
    },
    literal: (value) => (value === null ? "Schema.Null" : `Schema.Literal(${quote(value)})`),
    enumOf: (values) => `Schema.Literals(${quote(values)})`,
    array: (item) => `Schema.Array(${item})`,
    record: (value) => `Schema.Record(Schema.String, ${value})`,
    nullable: (inner) => `Schema.NullOr(${inner})`,
    tuple: (members) => `Schema.Tuple(${list(members)})`,
    union: (members) => `Schema.Union(${list(members)})`,
    tagged: (_, members) => `Schema.Union(${list(members)})`,
    object(fields) {
      const struct = `Schema.Struct(${braces(fields, ({ name, optional, code }) => [
        name,
        optional ? `Schema.optionalKey(${code})` : code,
      ])})`;
      const renamed = fields.filter(isRenamed);
      if (renamed.length === 0) return struct;
      const keys = braces(renamed, (field) => [field.name, quote(field.wireName)]);
      return `${struct}.pipe(Schema.encodeKeys(${keys}))`;
    },
  },
  setUp: (schema) => `const schema = ${schema};`,
  operations: {
    decode: "SchemaParser.decodeUnknownSync(schema)",
    refuse: `((read) => (text) => read(JSON.parse(text)).failure)(
    SchemaParser.decodeUnknownResult(schema))`,
    stringify: `((encode) => (value) => JSON.stringify(encode(value)))(
    SchemaParser.encodeSync(schema))`,
  },
  writesOnlyToConvert: true,
};

/** Effect as it starts soonest and bundles smallest: with no compiler. */
export const plainEffect: Contender = { ...effect, imports: IMPORTS };
