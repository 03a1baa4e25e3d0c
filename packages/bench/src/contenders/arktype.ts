import { braces, list, quote } from "../shapes/dialect.js";
import { guarded, type Contender } from "./contender.js";

const union = (members: string[]): string => `type.or(${members.join(", ")})`;

export const arktype: Contender = {
  name: "arktype",
  library: "arktype",
  imports: 'import { type } from "arktype";',
  dialect: {
    scalars: {
      string: '"string"',
      number: '"number"',
      int: '"number.integer"',
      int64: '"number"',
      boolean: '"boolean"',
    },
    literal: (value) => `type.unit(${quote(value)})`,
    enumOf: (values) => `type.enumerated(${values.map(quote).join(", ")})`,
    array: (item) => `[${item}, "[]"]`,
    record: (value) => `{ "[string]": ${value} }`,
    nullable: (inner) => `[${inner}, "|", "null"]`,
    tuple: list,
    union,
    tagged: (_, members) => union(members),
    object: (fields) =>
      `type(${braces(fields, ({ name, optional, code }) => [optional ? `${name}?` : name, code])})`,
  },
  setUp: (schema) => `const schema = type(${schema});`,
  operations: {
    decode: guarded("schema.allows(value)"),
    refuse: `(text) => {
    const out = schema(JSON.parse(text));
    return out instanceof type.errors ? out.issues : undefined;
  }`,
  },
  inPlace: true,
};
