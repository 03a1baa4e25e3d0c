// Builds the ordinary array or object codec that comes closest to a list of parts.
import {
  ARRAY,
  arrayNode,
  DEFERRED,
  fieldNode,
  jsonNode,
  nodeOf,
  OBJECT,
  objectNode,
  recordNode,
  string,
  tupleNode,
  unwrap,
  withRules,
  type Node,
  type RuleDefinition,
} from "@twoway/core/internal";
import { schemasForKey } from "../check/containers.js";
import { rulesOf } from "../check/rules.js";
import { isFalse, only, type Keyword, type Schema } from "../schema.js";
import { merge, typesOf, type Parts } from "./parts.js";

export interface PlanContext {
  /** The codec of a value that must fit all these schemas. */
  readonly codecFor: (schemas: readonly Schema[]) => Node;
  /** Leaves a schema to be checked by the codec's `schema` rule. */
  readonly deferToRule: (schema: Schema) => void;
}

export const withAnyRules = (node: Node, rules: readonly RuleDefinition[]): Node =>
  rules.length ? withRules(node, rules) : node;

const isNothing = (schemas: readonly Schema[]): boolean => !typesOf(merge(schemas));

export function planArray(parts: Parts, { codecFor, deferToRule }: PlanContext): Node {
  for (const part of parts) {
    if (part.contains) deferToRule(only(part, ["contains", "minContains", "maxContains"]));
  }
  const rules = parts.flatMap((part) => rulesOf(part, ARRAY));
  const rest = parts.flatMap((part) => part.items ?? []);
  const length = Math.max(0, ...parts.map((part) => part.prefixItems?.length ?? 0));
  if (!length) return withAnyRules(arrayNode(codecFor(rest)), rules);

  // A tuple needs all its items, which `prefixItems` alone does not.
  if (parts.every((part) => (part.minItems ?? 0) < length)) {
    for (const part of parts)
      if (part.prefixItems ?? part.items) deferToRule(only(part, ["prefixItems", "items"]));
    return withAnyRules(arrayNode(jsonNode), rules);
  }
  const items = Array.from({ length }, (_, index) =>
    codecFor(parts.flatMap((part) => part.prefixItems?.[index] ?? part.items ?? [])),
  );
  const closed = isNothing(rest) || parts.some((part) => part.maxItems === length);
  const remainingRules = parts.flatMap(({ minItems = 0, maxItems = Infinity, ...part }) =>
    rulesOf(
      {
        ...part,
        ...(minItems > length && { minItems }),
        ...(maxItems < (closed ? length : Infinity) && { maxItems }),
      },
      ARRAY,
    ),
  );
  return withAnyRules(tupleNode(items, closed ? undefined : codecFor(rest)), remainingRules);
}

/** What a part says of the members that it does not declare. */
function undeclaredOf(part: Schema): Schema {
  const keys = part.additionalProperties ? [...(part.properties?.keys() ?? [])] : [];
  return {
    ...(keys.length > 0 && { properties: new Map(keys.map((key) => [key, {}])) }),
    ...only(part, ["patternProperties", "additionalProperties"]),
  };
}

function planRecord(
  parts: Parts,
  values: readonly Schema[],
  { codecFor, deferToRule }: PlanContext,
): Node {
  const names = parts.flatMap((part) => part.propertyNames ?? []);
  let key = names.length ? codecFor([...names, { type: ["string"] }]) : undefined;
  if (key && (key.traits & DEFERRED || !["string", "enum"].includes(unwrap(key).kind))) {
    for (const propertyNames of names) deferToRule({ propertyNames });
    key = undefined;
  }
  const node = recordNode(key ?? nodeOf(string, "key"), codecFor(values), "object");
  return withAnyRules(
    node,
    parts.flatMap((part) => rulesOf(part, OBJECT)),
  );
}

/** For each key, the schemas that its value must fit, in the order of the parts. */
function schemasByKey(parts: Parts, keys: ReadonlySet<string>): Map<string, Schema[]> {
  const byKey = new Map([...keys].map((key): [string, Schema[]] => [key, []]));
  for (const part of parts) {
    // Most parts speak only of the keys that they declare, and need not be asked about the rest.
    const open = part.patternProperties ?? part.additionalProperties;
    for (const key of open ? keys : (part.properties?.keys() ?? []))
      byKey.get(key)?.push(...schemasForKey(part, key));
  }
  return byKey;
}

export function planObject(parts: Parts, context: PlanContext): Node {
  const { codecFor, deferToRule } = context;
  const deferEach = (...keywords: Keyword[]): void => {
    for (const part of parts)
      if (keywords.some((keyword) => keyword in part)) deferToRule(only(part, keywords));
  };
  deferEach("dependentRequired", "dependentSchemas");

  const required = new Set(parts.flatMap((part) => part.required ?? []));
  const keys = new Set([
    ...parts.flatMap((part) => [...(part.properties?.keys() ?? [])]),
    ...required,
  ]);
  const patterned = new Set(parts.filter((part) => part.patternProperties?.size));
  const others = parts.flatMap((part) =>
    patterned.has(part) ? [] : (part.additionalProperties ?? []),
  );
  const closed = isNothing(others);
  if (!closed) {
    for (const part of patterned) deferToRule(undeclaredOf(part));
    if (!keys.size) return planRecord(parts, others, context);
    for (const part of parts) {
      const { additionalProperties: rest } = part;
      if (rest && !patterned.has(part) && merge([rest]).length) deferToRule(undeclaredOf(part));
    }
  }
  deferEach("propertyNames", "minProperties", "maxProperties");

  const fields = new Map<string, Node>();
  for (const [key, schemas] of schemasByKey(parts, keys)) {
    if (required.has(key)) fields.set(key, codecFor(schemas));
    else if (!closed || !schemas.some(isFalse))
      fields.set(key, fieldNode(codecFor(schemas), { optional: true }));
  }
  return objectNode(fields, { unknownKeys: closed ? "reject" : "keep", naming: undefined });
}
