// The three peers that take JSON Schema.
import { braces, list, quote, type Dialect } from "../shapes/dialect.js";
import { guarded, type Contender } from "./contender.js";

const anyOf = (members: string[]): string => `{ anyOf: ${list(members)} }`;

const inlined: Dialect = {
  scalars: {
    string: '{ type: "string" }',
    number: '{ type: "number" }',
    int: '{ type: "integer" }',
    int64: '{ type: "number" }',
    boolean: '{ type: "boolean" }',
  },
  literal: (value) =>
    value === null ? '{ type: "null" }' : `{ type: "string", const: ${quote(value)} }`,
  enumOf: (values) => `{ type: "string", enum: ${quote(values)} }`,
  array: (item) => `{ type: "array", items: ${item} }`,
  record: (value) => `{ type: "object", additionalProperties: ${value} }`,
  nullable: (inner) => `orNull(${inner})`,
  tuple: (members) =>
    `{ type: "array", items: ${list(members)}, minItems: ${members.length}, additionalItems: false }`,
  union: (members) => `{ type: ${list(members)}.map((member) => member.type) }`,
  tagged: (_, members) => anyOf(members),
  object(fields) {
    const required = fields.filter((field) => !field.optional).map((field) => field.name);
    const properties = braces(fields, (field) => [field.name, field.code]);
    return `{ type: "object", properties: ${properties}, required: ${quote(required)} }`;
  },
};

/** Shared objects go behind `$ref`, so that no validator grows too large to be optimised. */
const referenced: Dialect = {
  ...inlined,
  declare: (name, code, shared) =>
    shared
      ? `definitions.${name} = ${code};\nconst ${name} = { $ref: "#/definitions/${name}" };`
      : `const ${name} = ${code};`,
};

// A list of types is faster than `anyOf` in all three.
const PRELUDE = `const definitions = {};
const orNull = (schema) =>
  schema.type ? { ...schema, type: [schema.type, "null"] } : { anyOf: [{ type: "null" }, schema] };`;

export const ajv: Contender = {
  name: "ajv",
  library: "ajv",
  imports: `import { Ajv } from "ajv";\n${PRELUDE}`,
  dialect: {
    ...referenced,
    tagged: (key, members) =>
      `{ type: "object", discriminator: { propertyName: ${quote(key)} }, oneOf: ${list(members)} }`,
  },
  setUp: (schema) => `const ajv = new Ajv({ discriminator: true, allowUnionTypes: true });
  const check = ajv.compile({ ...${schema}, definitions });`,
  operations: {
    decode: guarded("check(value)"),
    refuse: "(text) => (check(JSON.parse(text)) ? undefined : check.errors)",
  },
  inPlace: true,
};

export const typebox: Contender = {
  name: "typebox",
  library: "typebox",
  imports: `import { Compile } from "typebox/schema";\n${PRELUDE}`,
  dialect: referenced,
  setUp: (schema) => `const validator = Compile({ ...${schema}, definitions });`,
  operations: {
    decode: guarded("validator.Check(value)"),
    refuse: `(text) => {
    const value = JSON.parse(text);
    return validator.Check(value) ? undefined : validator.Errors(value)[1];
  }`,
  },
  inPlace: true,
};

export const fastJsonStringify: Contender = {
  name: "fast-json-stringify",
  library: "fast-json-stringify",
  imports: `import build from "fast-json-stringify";\n${PRELUDE}`,
  dialect: inlined,
  setUp: (schema) => `const schema = ${schema};`,
  operations: { stringify: "build(schema)" },
  writesUnchecked: true,
};
