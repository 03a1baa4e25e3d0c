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
import type { Evaluate, Evaluation } from "./evaluation.js";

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

/** Must run after the schema's in-place subschemas, whose results `unevaluatedProperties` needs. */
export function evaluateObject(
  schema: Schema,
  object: Fields,
  evaluation: Evaluation,
  evaluate: Evaluate,
): void {
  const has = (key: string): boolean => getOwn(object, key) !== undefined;
  for (const key of schema.required ?? []) if (!has(key)) evaluation.fail(absentKey(key), key);
  for (const [key, needed] of schema.dependentRequired ?? []) {
    if (has(key))
      for (const other of needed)
        if (!has(other)) evaluation.fail(absentDependent(other, key), other);
  }
  for (const [key, dependent] of schema.dependentSchemas ?? []) {
    if (has(key)) evaluation.adopt(evaluate(dependent, object));
  }
  const { propertyNames, unevaluatedProperties } = schema;
  for (const key of Object.keys(object)) {
    if (evaluation.full) break;
    if (object[key] === undefined) continue;
    if (propertyNames) evaluation.nest(key, evaluate(propertyNames, key), true);
    const members = schemasForKey(schema, key);
    if (unevaluatedProperties && !members.length && !evaluation.evaluated?.has(key)) {
      members.push(unevaluatedProperties);
    }
    for (const member of members) {
      evaluation.mark(key);
      if (isFalse(member)) evaluation.fail(undeclared(key, schema), key);
      else evaluation.nest(key, evaluate(member, object[key]));
    }
  }
}

function evaluateContains(
  schema: Schema,
  items: readonly unknown[],
  evaluation: Evaluation,
  evaluate: Evaluate,
): void {
  const { contains, minContains = 1, maxContains = Infinity } = schema;
  if (!contains) return;
  let count = 0;
  items.forEach((item, index) => {
    const outcome = evaluate(contains, item);
    if (!outcome.ok) return;
    evaluation.nest(index, outcome);
    count++;
    evaluation.mark(index);
  });
  if (count < minContains) evaluation.fail(wrongContainsCount("minContains", minContains, count));
  else if (count > maxContains)
    evaluation.fail(wrongContainsCount("maxContains", maxContains, count));
}

/** Must run last, like `evaluateObject`. */
export function evaluateArray(
  schema: Schema,
  items: readonly unknown[],
  evaluation: Evaluation,
  evaluate: Evaluate,
): void {
  evaluateContains(schema, items, evaluation, evaluate);
  for (let index = 0; index < items.length && !evaluation.full; index++) {
    const member =
      schema.prefixItems?.[index] ??
      schema.items ??
      (evaluation.evaluated?.has(index) ? undefined : schema.unevaluatedItems);
    if (!member) continue;
    evaluation.mark(index);
    if (!isFalse(member)) evaluation.nest(index, evaluate(member, items[index]));
    else evaluation.fail(extraItem(items[index]), index);
  }
}
