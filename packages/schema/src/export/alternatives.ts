import { isEmpty, type JsonSchema } from "./target.js";
import type { SchemaWriter } from "./writer.js";

const isOnly = (schema: JsonSchema, keyword: string): boolean =>
  Object.keys(schema).join() === keyword;

/** A schema for any of these, in the simplest form that the target allows. */
export function anyOf(
  schemas: readonly JsonSchema[],
  { target, definitions }: SchemaWriter,
): JsonSchema {
  const flat = schemas.flatMap<JsonSchema>((one) =>
    isOnly(one, "anyOf") ? (one["anyOf"] as JsonSchema[]) : one,
  );
  const distinct = [...new Map(flat.map((one) => [definitions.textOf(one), one])).values()];
  const options = distinct.filter(
    (one) => !(isOnly(one, "not") && isEmpty(one["not"] as JsonSchema)),
  );
  const [first, second] = options;
  if (!first) return { not: {} };
  if (!second) return first;
  if (
    target === "openapi-3.0" &&
    options.length === 2 &&
    "type" in first &&
    !("allOf" in first || "not" in first || "anyOf" in first)
  ) {
    const values = first["enum"] as unknown[] | undefined;
    const onlyNull = JSON.stringify(second["enum"]) === "[null]";
    if (onlyNull)
      return { ...first, nullable: true, ...(values && { enum: [...new Set([...values, null])] }) };
  }
  return { anyOf: options };
}
