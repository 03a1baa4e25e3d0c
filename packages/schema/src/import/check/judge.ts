// Judges a JSON value by a schema, keyword by keyword. It serves what ordinary codecs cannot say.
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
import { judgeChoices } from "./choices.js";
import { judgeArray, judgeObject } from "./containers.js";
import { formatTest } from "./formats.js";
import { rulesOf } from "./rules.js";
import { Findings, type Judge } from "./findings.js";

/** A schema's own keywords, made ready for use. */
interface Prepared {
  readonly types: number;
  readonly listed: ReadonlySet<string> | undefined;
  readonly steps: ReadonlyMap<number, readonly Step[]>;
  readonly format: ReturnType<typeof formatTest>;
}

const prepared = /*#__PURE__*/ perSchema((schema): Prepared => {
  // Rules let themselves be bound to a `lazy`, whatever it holds; a range needs to know at once.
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

function judgeOwn(schema: Schema, value: unknown, findings: Findings): void {
  const { listed, steps, format } = prepared(schema);
  if (listed && !listed.has(canonicalWire(value)))
    findings.fail(unlistedInSchema(schema.enum ?? [], value));
  for (const { test, apply } of steps.get(wireTypeOf(value)) ?? []) {
    if (!test?.(value as never)) findings.fail((run, node) => apply(value as never, run, node));
  }
  if (format && typeof value === "string" && !format(value)) {
    findings.fail(wrongSchemaFormat(schema.format as SchemaFormatName, value));
  }
  if (schema.uniqueItems && Array.isArray(value)) {
    for (const [index, first] of repeatsIn(value))
      findings.fail(repeatedItem("unique", first), index);
  }
}

/** What judging by a schema needs to know about all that it reaches. */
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

/** Judges a value, and stops at `most` faults. */
export function judgeValue(root: Schema, whole: unknown, most: number): Findings {
  const { shared, tracks } = survey(root);
  // A schema that several others lead to judges each value once, or recursion would be exponential.
  const known = new Map<Schema, Map<unknown, Findings>>();

  const judge: Judge = (schema, value) => {
    let earlier = known.get(schema);
    if (!earlier && shared.has(schema)) known.set(schema, (earlier = new Map<unknown, Findings>()));
    let findings = earlier?.get(value);
    if (findings) return findings;
    findings = new Findings(tracks, most);
    if (prepared(schema).types & typeBitOf(value)) {
      judgeOwn(schema, value, findings);
      for (const part of schema.allOf ?? []) findings.adopt(judge(part, value));
      judgeChoices(schema, value, findings, judge);
      if (Array.isArray(value)) judgeArray(schema, value, findings, judge);
      else if (typeof value === "object" && value)
        judgeObject(schema, value as Fields, findings, judge);
    } else findings.fail(typeReport(schema, value));
    earlier?.set(value, findings);
    return findings;
  };
  return judge(root, whole);
}

export const fits = (schema: Schema, value: unknown): boolean => judgeValue(schema, value, 1).ok;
