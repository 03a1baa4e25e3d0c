// The schemas of arrays and objects.
import { DefinitionError, setOwn } from "@twoway/core/internal";
import { leavesOf } from "../shape/leaves.js";
import { unionShape, valueShape } from "../shape/shape.js";
import type { ArrayShape, Exclusion, ShapeMember, ObjectShape, TagTest } from "../shape/shape.js";
import { annotated, defaultOf } from "./annotations.js";
import { both, isEmpty, type JsonSchema } from "./target.js";
import type { SchemaWriter } from "./writer.js";

/**
 * Equal items are always refused. Items that differ only in digits beyond a double's may look
 * equal to a validator, but not to JSON Schema itself.
 */
const isUnique = ({ checks = [] }: ArrayShape): boolean =>
  checks.some(
    (check) =>
      check.name === "keys" || (check.name === "unique" && !check.sealed && !check.tidying?.length),
  );

export function arraySchema(shape: ArrayShape, writer: SchemaWriter): JsonSchema {
  const { items, rest, min, max } = shape;
  const { target, strict, schemaOf } = writer;
  const more = max > items.length;
  const schema: JsonSchema = { type: "array" };
  if (!items.length) schema["items"] = more ? schemaOf(rest) : strict ? { type: "null" } : {};
  else if (target === "openapi-3.0" || strict)
    schema["items"] = schemaOf(unionShape([...items, rest]));
  else {
    const [head, tail] =
      target === "draft-07" ? ["items", "additionalItems"] : ["prefixItems", "items"];
    schema[head] = items.map(schemaOf);
    schema[tail] = more && schemaOf(rest);
  }
  if (min) schema["minItems"] = min;
  if (max < Infinity) schema["maxItems"] = max;
  if (isUnique(shape) && !strict) schema["uniqueItems"] = true;
  return schema;
}

const oneOfKeys = (keys: readonly string[]): JsonSchema =>
  keys.length === 1 ? { required: [...keys] } : { anyOf: keys.map((key) => ({ required: [key] })) };

/** What `required` cannot express: aliases, and the fields of an optional inline object. */
function presenceSchemas({ keys, required, requiredWith = [] }: ShapeMember): JsonSchema[] {
  const each = keys.map((key) => ({ required: [key] }));
  const others = requiredWith.filter((key) => !keys.includes(key));
  const schemas: JsonSchema[] = [];
  if (keys.length > 1)
    schemas.push({ oneOf: required ? each : [...each, { not: oneOfKeys(keys) }] });
  if (others.length) schemas.push({ anyOf: [...each, { not: oneOfKeys(others) }] });
  return schemas;
}

function testSchema(test: TagTest, writer: SchemaWriter): JsonSchema {
  const { path, aliases, finds, listed } = test;
  const names = [path.at(-1)!, ...aliases];
  const tag = (): JsonSchema => writer.schemaOf(unionShape(listed.map(valueShape)));
  // The first name that is present holds the tag.
  const at = (name: string, index: number): JsonSchema => ({
    required: [name],
    ...(finds !== "nothing" && {
      properties: { [name]: finds === "listed" ? tag() : { not: tag() } },
    }),
    ...(index > 0 && { not: oneOfKeys(names.slice(0, index)) }),
  });
  const found = path
    .slice(0, -1)
    .reduceRight<JsonSchema>(
      (inner, key) => ({ required: [key], properties: { [key]: { type: "object", ...inner } } }),
      names.length === 1 ? at(names[0]!, 0) : { anyOf: names.map(at) },
    );
  return finds === "nothing" ? { not: found } : found;
}

/** Excludes the objects that a union's tags route to another member. */
export function without(
  schema: JsonSchema,
  except: readonly Exclusion[],
  writer: SchemaWriter,
): JsonSchema {
  if (!except.length || writer.strict) return schema;
  const excluded = except.map((tests) =>
    tests.map((test) => testSchema(test, writer)).reduce(both, { type: "object" }),
  );
  const not = excluded.length === 1 ? excluded[0] : { anyOf: excluded };
  return "$ref" in schema ? { allOf: [schema], not } : both(schema, { not });
}

function restSchema(shape: ObjectShape, writer: SchemaWriter): JsonSchema {
  const { rest, members, unknownKeys } = shape;
  // An object that drops unknown keys writes none, but its schema leaves room for a later version.
  if (!rest) return unknownKeys === "reject" ? { additionalProperties: false } : {};
  if (writer.strict) {
    throw new DefinitionError("strict modes have no records: use an array of objects");
  }
  const values = writer.schemaOf(rest.value);
  const schema: JsonSchema = isEmpty(values) ? {} : { additionalProperties: values };
  if (writer.target === "openapi-3.0") return schema;
  const own = members.flatMap((member) => member.keys).map(valueShape);
  const keys = writer.schemaOf(rest.key);
  if (leavesOf(rest.key).some((leaf) => leaf.catchAll) || Object.keys(keys).join() === "type")
    return schema;
  return {
    propertyNames: own.length ? writer.schemaOf(unionShape([rest.key, ...own])) : keys,
    ...schema,
  };
}

export function objectSchema(shape: ObjectShape, writer: SchemaWriter): JsonSchema {
  const { members, min, max } = shape;
  const properties: JsonSchema = {};
  for (const { keys, shape: value, field } of members) {
    const fieldDefault =
      field?.default && writer.reading ? defaultOf(field.codec, field.default, writer) : {};
    for (const key of keys) {
      setOwn(
        properties,
        key,
        annotated(writer.schemaOf(value), key === keys[0] ? fieldDefault : {}, writer),
      );
    }
  }
  const required = members.flatMap(({ keys, required }) => (required && !keys[1] ? keys[0] : []));
  const schema: JsonSchema = {
    type: "object",
    ...((members.length || !shape.rest) && { properties }),
    ...((required.length || writer.strict) && { required }),
    ...restSchema(shape, writer),
    ...(min && { minProperties: min }),
    ...(max < Infinity && { maxProperties: max }),
  };
  const presence = members.flatMap(presenceSchemas);
  return without(
    presence.length ? { ...schema, allOf: presence } : schema,
    shape.except ?? [],
    writer,
  );
}
