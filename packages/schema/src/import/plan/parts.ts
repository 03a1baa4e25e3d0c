// A schema as a flat list of parts that must all hold. Merging schemas is then joining their lists.
import { fits, typeBitOf } from "../check/evaluate.js";
import {
  EVERY_TYPE,
  inPlaceOf,
  keywordsOf,
  only,
  perSchema,
  typeBits,
  type Keyword,
  type Schema,
} from "../schema.js";

/**
 * A part is a schema with no `allOf`. A choice, or keywords that only the `schema` rule can check,
 * form their own part.
 */
export type Parts = readonly Schema[];

/** Keywords that mean something only together. Each group is a part of its own. */
const GROUPS: readonly (readonly Keyword[])[] = [
  ["anyOf"],
  ["oneOf"],
  ["not"],
  ["if", "then", "else"],
];
const SEPARATE = /^(allOf|anyOf|oneOf|not|if|then|else|unevaluated\w+)$/;

/** The keys that are evaluated whatever the value is, unless that depends on the value. */
function evaluatedKeys(root: Schema): Set<string> | undefined {
  const keys = new Set<string>();
  const schemas = new Set([root]);
  for (const schema of schemas) {
    const open = schema.patternProperties ?? schema.additionalProperties;
    if (open || (schema !== root && schema.unevaluatedProperties)) return undefined;
    if (inPlaceOf(schema).length > (schema.allOf?.length ?? 0)) return undefined;
    for (const key of schema.properties?.keys() ?? []) keys.add(key);
    for (const part of schema.allOf ?? []) schemas.add(part);
  }
  return keys;
}

/**
 * `unevaluated*` depends on its whole schema. Usually it equals `additionalProperties` on the
 * merged parts.
 */
function unevaluatedPart(schema: Schema): Schema | undefined {
  const { unevaluatedItems, unevaluatedProperties } = schema;
  if (!unevaluatedItems && !unevaluatedProperties) return undefined;
  const keys = !unevaluatedItems && evaluatedKeys(schema);
  if (!keys || !unevaluatedProperties) return schema;
  const properties = new Map([...keys].map((key) => [key, {}]));
  return { properties, additionalProperties: unevaluatedProperties };
}

const ownParts = /*#__PURE__*/ perSchema((schema): Parts => {
  const keywords = keywordsOf(schema);
  const plain = only(
    schema,
    keywords.filter((keyword) => !SEPARATE.test(keyword)),
  );
  const groups = GROUPS.filter(([first]) => first! in schema).map((group) => only(schema, group));
  const parts = [plain, ...groups, unevaluatedPart(schema) ?? {}];
  return parts.filter((part) => keywordsOf(part).length);
});

export const partsOf: (schema: Schema) => Parts = /*#__PURE__*/ perSchema((root) => {
  const seen = new Set<Schema>();
  const waiting = [root];
  // What a schema builds on comes first, so that inherited fields keep their order.
  for (let schema; (schema = waiting.pop());) {
    if (seen.has(schema)) continue;
    seen.add(schema);
    waiting.push(...(schema.allOf ?? []));
  }
  return [...seen].reverse().flatMap((schema) => ownParts(schema));
});

export const typesOf = (parts: Parts): number =>
  parts.reduce((types, part) => types & typeBits(part), EVERY_TYPE);

/** The parts of several schemas plus `more`, without any `type` that the other parts imply. */
export function merge(schemas: readonly Schema[], more: Parts = []): Parts {
  const all = [...new Set([...more, ...schemas.flatMap(partsOf)])];
  const rich = all.filter((part) => keywordsOf(part).join() !== "type");
  return rich.length && typesOf(rich) === typesOf(all) ? rich : all;
}

/** Whether only the `schema` rule can check this part. It is then checked whole. */
export const isOpaque = (part: Schema): boolean =>
  keywordsOf(part).some((keyword) => SEPARATE.test(keyword));

/** The alternatives, where the part is nothing but a choice. */
export function alternativesOf(part: Schema): readonly Schema[] | undefined {
  return keywordsOf(part).length === 1 ? (part.anyOf ?? part.oneOf) : undefined;
}

export const allows = (parts: Parts, value: unknown): boolean =>
  !!(typesOf(parts) & typeBitOf(value)) && parts.every((part) => fits(part, value));

/** Every value that fits, where a part lists them. */
export function listedValues(parts: Parts): unknown[] | undefined {
  return parts.find((part) => part.enum)?.enum?.filter((value) => allows(parts, value));
}
