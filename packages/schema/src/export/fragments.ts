// A `schema` rule holds a piece of draft 2020-12 that ordinary codecs could not say.
import { isPlainObject } from "@twoway/core/internal";
import { asJson } from "../callbacks/given.js";
import type { JsonSchema, JsonSchemaTarget } from "./target.js";

const EVERYWHERE =
  /^(title|description|default|format|enum|multipleOf|m(in|ax)(imum|Length|Items|Properties)|pattern|uniqueItems|required)$/;
const SINCE_DRAFT_07 = /^(type|const|exclusiveM(in|ax)imum|examples|\$comment)$/;

/** Whether a schema means the same in an older dialect. */
function isPortable(schema: unknown, old: boolean): boolean {
  if (!isPlainObject(schema)) return !old && typeof schema === "boolean";
  const all = (schemas: unknown): boolean =>
    Object.values(schemas as object).every((inner) => isPortable(inner, old));
  return Object.entries(schema).every(([keyword, value]) => {
    if (/^(allOf|anyOf|oneOf|properties)$/.test(keyword)) return all(value);
    if (keyword === "additionalProperties" && typeof value === "boolean") return true;
    if (/^(not|items|additionalProperties)$/.test(keyword)) return isPortable(value, old);
    if (keyword === "patternProperties") return !old && all(value);
    if (/^(if|then|else|contains|propertyNames)$/.test(keyword))
      return !old && isPortable(value, old);
    if (keyword === "type" && old)
      return /^(string|number|integer|boolean|object)$/.test(String(value));
    return EVERYWHERE.test(keyword) || (!old && SINCE_DRAFT_07.test(keyword));
  });
}

/** The fragment as it is, or `undefined` where the target cannot say it or no double holds a number in it. */
export function fragmentFor(schema: unknown, target: JsonSchemaTarget): JsonSchema | undefined {
  if (typeof schema === "boolean") return schema ? {} : { not: {} };
  const copy = asJson(schema);
  if (!isPlainObject(copy)) return undefined;
  const { $schema: _, ...fragment } = copy;
  return target === "draft-2020-12" || isPortable(fragment, target === "openapi-3.0")
    ? fragment
    : undefined;
}

/** Whether a fragment names or refers to its own parts, and so must be a resource of its own. */
export const isResource = (fragment: JsonSchema): boolean =>
  /"\$(id|ref|dynamicRef|anchor|dynamicAnchor)":/.test(JSON.stringify(fragment));
