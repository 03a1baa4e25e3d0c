// The keywords that OpenAPI adds to JSON Schema. Their effect depends on other schemas, so loading
// only notes them, and `applyOpenApi` rewrites the graph once it is complete.
import { describeValue, isObject, type Fields } from "@twoway/core/internal";
import { fits } from "../check/evaluate.js";
import type { Mend } from "../load/evident.js";
import { LEFT_OUT } from "../load/refuse.js";
import type { Discriminator, OpenApiNotes, Schema } from "../schema.js";

/** The schema that a value of a discriminator's `mapping` names, if there is one. */
export type FindMapped = (nameOrReference: string) => Schema | undefined;

function readDiscriminator(
  given: unknown,
  find: FindMapped,
  mend: Mend,
): Discriminator | undefined {
  if (given === undefined) return undefined;
  // Swagger 2.0 has only the property's name.
  const fields: Fields = isObject(given) ? given : { propertyName: given };
  const { propertyName: key, mapping: listed, defaultMapping } = fields;
  if (typeof key !== "string") {
    mend("discriminator", `expected a propertyName, got ${describeValue(key)}`, LEFT_OUT);
    return undefined;
  }
  function target(name: unknown): Schema | undefined {
    const schema = typeof name === "string" ? find(name) : undefined;
    const problem = `its mapping has ${describeValue(name)}, which names no schema`;
    if (!schema) mend("discriminator", problem, "that entry is left out");
    return schema;
  }
  const mapping = new Map<string, Schema>();
  for (const [tag, name] of Object.entries(isObject(listed) ? listed : {})) {
    const schema = target(name);
    if (schema) mapping.set(tag, schema);
  }
  return {
    key,
    mapping,
    otherwise: defaultMapping === undefined ? undefined : target(defaultMapping),
  };
}

export function readNotes(raw: Fields, find: FindMapped, mend: Mend): OpenApiNotes {
  function isSet(keyword: string): boolean {
    const value = raw[keyword];
    if (value === undefined || typeof value === "boolean") return value === true;
    const remedy = value === "true" ? "it is read as true" : LEFT_OUT;
    mend(keyword, `expected a boolean, got ${describeValue(value)}`, remedy);
    return value === "true";
  }
  const tag = raw["x-discriminator-value"] ?? raw["x-ms-discriminator-value"];
  return {
    nullable: isSet("nullable") || isSet("x-nullable"),
    readOnly: isSet("readOnly"),
    writeOnly: isSet("writeOnly"),
    discriminator: readDiscriminator(raw["discriminator"], find, mend),
    tag: typeof tag === "string" ? tag : undefined,
  };
}

/** A boolean, or a number that a double holds. */
const LITERAL = /^(true|false|-?(0|[1-9]\d{0,14})(\.\d+)?)$/;

/** Mends an `enum` that no value fits, such as `[1, 2]` in YAML for the strings "1" and "2". */
export function mendEnum(schema: Schema, mend: Mend): void {
  const { enum: values, type } = schema;
  if (!values || values.some((value) => value === null || fits(type ? { type } : {}, value)))
    return;
  const problem = values.length
    ? `none of its values is of the type ${type?.join(" or ")}`
    : "it is empty";
  const unquoted = values.map((value) =>
    typeof value === "string" && LITERAL.test(value) ? (JSON.parse(value) as unknown) : value,
  );
  if (!values.length || type?.includes("array") || type?.includes("object")) {
    mend("enum", problem, LEFT_OUT);
    delete schema.enum;
  } else if (type?.includes("string") && values.every((value) => typeof value !== "object")) {
    mend("enum", problem, "they are read as strings");
    schema.enum = values.map(String);
  } else if (unquoted.every((value) => fits(type ? { type } : {}, value))) {
    mend("enum", problem, "they are read without their quotes");
    schema.enum = unquoted;
  } else {
    mend("enum", problem, "the type is left out");
    delete schema.type;
  }
}
