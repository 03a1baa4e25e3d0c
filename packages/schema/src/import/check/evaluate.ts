// Evaluates a JSON value against a schema, keyword by keyword. Used for what ordinary codecs cannot
// express.
import {
  ARRAY,
  canonicalWire,
  jsonNode,
  lazyNode,
  nodeOf,
  number,
  NUMBER,
  OBJECT,
  repeatedItem,
  repeatsIn,
  STRING,
  unlistedInSchema,
  wireTypeOf,
  wrongSchemaFormat,
  wrongSchemaType,
  type Fields,
  type Report,
  type SchemaFormatName,
  type Step,
} from "@twoway/core/internal";
import {
  FRACTION,
  keywordsOf,
  only,
  perSchema,
  subschemasOf,
  typeBits,
  type Schema,
} from "../schema.js";
import { evaluateChoices } from "./choices.js";
import { evaluateArray, evaluateObject } from "./containers.js";
import { formatTest } from "./formats.js";
import { rulesOf } from "./rules.js";
import { Evaluation, type Evaluate } from "./evaluation.js";

/** A schema's own keywords, made ready for use. */
interface Prepared {
  readonly types: number;
  readonly listed: ReadonlySet<string> | undefined;
  readonly steps: ReadonlyMap<number, readonly Step[]>;
  readonly format: ReturnType<typeof formatTest>;
}

const prepared = /*#__PURE__*/ perSchema((schema): Prepared => {
  // Most rules can be bound to a `lazy` of any kind, but a range rule needs the kind at once.
  const anything = lazyNode(() => jsonNode);
  const counted = only(
    schema,
    keywordsOf(schema).filter((keyword) => keyword !== "uniqueItems"),
  );
  const stepsFor = (type: number): Step[] =>
    rulesOf(counted, type).map((rule) =>
      rule.bind(type === NUMBER ? nodeOf(number, "number") : anything),
    );
  return {
    types: typeBits(schema),
    listed: schema.enum && new Set(schema.enum.map((value) => canonicalWire(value))),
    steps: new Map([NUMBER, STRING, ARRAY, OBJECT].map((type) => [type, stepsFor(type)])),
    format: schema.format === undefined ? undefined : formatTest(schema.format),
  };
});

/** The bit of a value's type, among those of `typeBits`. */
export function typeBitOf(value: unknown): number {
  return typeof value === "number" && !Number.isInteger(value) ? FRACTION : wireTypeOf(value);
}

function typeReport({ type = [] }: Schema, value: unknown): Report {
  const mismatch = !(type.includes("integer") && typeof value === "number");
  return { ...wrongSchemaType(type, value), mismatch };
}

/** The code of the issue for a value that reaches a reference which leads nowhere. */
export const UNRESOLVED = "unresolved_reference";

const unresolvedReport = (reference: string): Report => ({
  code: UNRESOLVED,
  ownMessage: `cannot be checked, because its schema ${reference} was not found`,
});

function evaluateOwn(schema: Schema, value: unknown, evaluation: Evaluation): void {
  const { listed, steps, format } = prepared(schema);
  if (listed && !listed.has(canonicalWire(value)))
    evaluation.fail(unlistedInSchema(schema.enum ?? [], value));
  for (const { test, apply } of steps.get(wireTypeOf(value)) ?? []) {
    if (!test?.(value as never)) evaluation.fail((run, node) => apply(value as never, run, node));
  }
  if (format && typeof value === "string" && !format(value)) {
    evaluation.fail(wrongSchemaFormat(schema.format as SchemaFormatName, value));
  }
  if (schema.uniqueItems && Array.isArray(value)) {
    for (const [index, first] of repeatsIn(value))
      evaluation.fail(repeatedItem("unique", first), index);
  }
}

/** Finds the subschemas that are reached more than once, and whether any has `unevaluated*`. */
const survey = /*#__PURE__*/ perSchema((root) => {
  const reached = new Set([root]);
  const shared = new Set<Schema>();
  let tracks = false;
  for (const schema of reached) {
    tracks ||= !!(schema.unevaluatedItems ?? schema.unevaluatedProperties);
    for (const next of subschemasOf(schema)) (reached.has(next) ? shared : reached).add(next);
  }
  return { shared, tracks };
});

/** Evaluates a value, and stops at `most` violations. */
export function evaluateValue(root: Schema, whole: unknown, most: number): Evaluation {
  const { shared, tracks } = survey(root);
  // A shared subschema evaluates each value once, or recursion would take exponential time.
  const known = new Map<Schema, Map<unknown, Evaluation>>();

  const evaluate: Evaluate = (schema, value) => {
    let earlier = known.get(schema);
    if (!earlier && shared.has(schema))
      known.set(schema, (earlier = new Map<unknown, Evaluation>()));
    let evaluation = earlier?.get(value);
    if (evaluation) return evaluation;
    evaluation = new Evaluation(tracks, most);
    if (schema.unresolved)
      evaluation.unresolved = { path: [], report: unresolvedReport(schema.unresolved) };
    if (prepared(schema).types & typeBitOf(value)) {
      evaluateOwn(schema, value, evaluation);
      for (const part of schema.allOf ?? []) evaluation.adopt(evaluate(part, value));
      evaluateChoices(schema, value, evaluation, evaluate);
      if (Array.isArray(value)) evaluateArray(schema, value, evaluation, evaluate);
      else if (typeof value === "object" && value)
        evaluateObject(schema, value as Fields, evaluation, evaluate);
    } else evaluation.fail(typeReport(schema, value));
    earlier?.set(value, evaluation);
    return evaluation;
  };
  return evaluate(root, whole);
}

export function fits(schema: Schema, value: unknown): boolean {
  const { ok, unresolved } = evaluateValue(schema, value, 1);
  return ok && !unresolved;
}
