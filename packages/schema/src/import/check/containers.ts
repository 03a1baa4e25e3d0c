// The keywords that look into arrays and objects.
import {
  absentDependent,
  absentKey,
  extraItem,
  getOwn,
  unknownKey,
  wrongContainsCount,
  type Fields,
  type Report,
} from "@twoway/core/internal";
import { expressionOf } from "../../patterns/foreign.js";
import { isFalse, perSchema, type Schema } from "../schema.js";
import type { Judge, Findings } from "./findings.js";

const patternsOf = /*#__PURE__*/ perSchema(({ patternProperties = [] }) =>
  [...patternProperties].map(([source, schema]) => [expressionOf(source), schema] as const),
);

/** The subschemas that one schema applies to the member with this key. */
export function schemasForKey(schema: Schema, key: string): Schema[] {
  const declared = schema.properties?.get(key);
  const found = declared ? [declared] : [];
  if (schema.patternProperties) {
    for (const [expression, member] of patternsOf(schema))
      if (expression.test(key)) found.push(member);
  }
  return found.length || !schema.additionalProperties ? found : [schema.additionalProperties];
}

function undeclared(key: string, { properties }: Schema): Report {
  return unknownKey(key, () => [...(properties?.keys() ?? [])].filter((name) => name !== key));
}

/** It must run after the schema's in-place subschemas, whose findings `unevaluatedProperties` needs. */
export function judgeObject(
  schema: Schema,
  object: Fields,
  findings: Findings,
  judge: Judge,
): void {
  const has = (key: string): boolean => getOwn(object, key) !== undefined;
  for (const key of schema.required ?? []) if (!has(key)) findings.fail(absentKey(key), key);
  for (const [key, needed] of schema.dependentRequired ?? []) {
    if (has(key))
      for (const other of needed)
        if (!has(other)) findings.fail(absentDependent(other, key), other);
  }
  for (const [key, dependent] of schema.dependentSchemas ?? []) {
    if (has(key)) findings.adopt(judge(dependent, object));
  }
  const { propertyNames, unevaluatedProperties } = schema;
  for (const key of Object.keys(object)) {
    if (findings.full) break;
    if (object[key] === undefined) continue;
    if (propertyNames) findings.nest(key, judge(propertyNames, key), true);
    const members = schemasForKey(schema, key);
    if (unevaluatedProperties && !members.length && !findings.evaluated?.has(key)) {
      members.push(unevaluatedProperties);
    }
    for (const member of members) {
      findings.mark(key);
      if (isFalse(member)) findings.fail(undeclared(key, schema), key);
      else findings.nest(key, judge(member, object[key]));
    }
  }
}

function judgeContains(
  schema: Schema,
  items: readonly unknown[],
  findings: Findings,
  judge: Judge,
): void {
  const { contains, minContains = 1, maxContains = Infinity } = schema;
  if (!contains) return;
  let count = 0;
  items.forEach((item, index) => {
    if (!judge(contains, item).ok) return;
    count++;
    findings.mark(index);
  });
  if (count < minContains) findings.fail(wrongContainsCount("minContains", minContains, count));
  else if (count > maxContains)
    findings.fail(wrongContainsCount("maxContains", maxContains, count));
}

/** As `judgeObject`, it must run last. */
export function judgeArray(
  schema: Schema,
  items: readonly unknown[],
  findings: Findings,
  judge: Judge,
): void {
  judgeContains(schema, items, findings, judge);
  for (let index = 0; index < items.length && !findings.full; index++) {
    const member =
      schema.prefixItems?.[index] ??
      schema.items ??
      (findings.evaluated?.has(index) ? undefined : schema.unevaluatedItems);
    if (!member) continue;
    findings.mark(index);
    if (!isFalse(member)) findings.nest(index, judge(member, items[index]));
    else findings.fail(extraItem(items[index]), index);
  }
}
