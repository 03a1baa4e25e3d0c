// A `schema` rule holds a draft 2020-12 fragment that ordinary codecs cannot express.
import { isPlainObject } from "@twoway/core/internal";
import { asJson } from "../callbacks/constants.js";
import { toDraft07 } from "./draft-07.js";
import type { JsonSchema, JsonSchemaTarget } from "./target.js";

const IN_OPENAPI =
  /^(title|description|default|format|enum|multipleOf|m(in|ax)(imum|Length|Items|Properties)|pattern|uniqueItems|required)$/;

/** Whether a schema means the same in OpenAPI 3.0. */
function fitsOpenApi(schema: unknown): boolean {
  if (!isPlainObject(schema)) return false;
  return Object.entries(schema).every(([keyword, value]) => {
    if (/^(allOf|anyOf|oneOf|properties)$/.test(keyword))
      return Object.values(value as object).every(fitsOpenApi);
    if (keyword === "additionalProperties" && typeof value === "boolean") return true;
    if (/^(not|items|additionalProperties)$/.test(keyword)) return fitsOpenApi(value);
    if (keyword === "type") return /^(string|number|integer|boolean|object)$/.test(String(value));
    return IN_OPENAPI.test(keyword);
  });
}

/**
 * The fragment in the target dialect. It is `undefined` if the target cannot express it, or if it
 * has a number that no double holds.
 */
export function fragmentFor(schema: unknown, target: JsonSchemaTarget): JsonSchema | undefined {
  if (typeof schema === "boolean") return schema ? {} : { not: {} };
  const copy = asJson(schema);
  if (!isPlainObject(copy)) return undefined;
  const { $schema: _, ...fragment } = copy;
  if (target === "draft-07") return toDraft07(fragment);
  return target === "draft-2020-12" || fitsOpenApi(fragment) ? fragment : undefined;
}

/** Whether a fragment names or refers to its own parts, and so must be a resource of its own. */
export const isResource = (fragment: JsonSchema): boolean =>
  /"\$(id|ref|dynamicRef|anchor|dynamicAnchor)":/.test(JSON.stringify(fragment));
