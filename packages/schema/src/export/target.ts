import { quote } from "@twoway/core/internal";

/** A dialect of JSON Schema. */
export type JsonSchemaTarget = "draft-2020-12" | "draft-07" | "openapi-3.0";

/** A JSON Schema, as a plain object. */
export type JsonSchema = Record<string, unknown>;

export function targetOf(given: unknown = "draft-2020-12"): JsonSchemaTarget {
  if (given === "draft-2020-12" || given === "draft-07" || given === "openapi-3.0") return given;
  const targets = '"draft-2020-12", "draft-07" or "openapi-3.0"';
  throw new TypeError(`the target of a JSON Schema is ${targets}, not ${quote(given)}`);
}

/** Both schemas at once. Keywords stand side by side where that keeps their meaning. */
export function both(a: JsonSchema, b: JsonSchema): JsonSchema {
  if (!Object.keys(b).some((keyword) => keyword in a)) return { ...a, ...b };
  return { ...a, allOf: [...((a["allOf"] as unknown[] | undefined) ?? []), b] };
}

export const isEmpty = (schema: JsonSchema): boolean => !Object.keys(schema).length;
