// Keywords of an imported JSON Schema that no codec or rule of ours stands for.
import { unlisted } from "./choices.js";
import { wrongFormat } from "./formats.js";
import { either, listValues } from "./phrases.js";
import { quote, withArticle } from "../describe-value.js";
import type { BuiltInReport } from "../draft.js";
import type { IssueParams, SchemaFormatName } from "../params.js";
import { withoutBigints } from "../without-bigints.js";

const FORMATS: Record<SchemaFormatName, string> = {
  "uri-reference": "a URI or a relative reference",
  iri: "an IRI",
  "iri-reference": "an IRI or a relative reference",
  "uri-template": "a URI template",
  "json-pointer": "a JSON Pointer",
  "relative-json-pointer": "a relative JSON Pointer",
  regex: "a regular expression",
};

const areScalars = (values: readonly unknown[]): boolean =>
  values.every((value) => typeof value !== "object" || !value);

export const wrongSchemaType = (types: readonly string[], value: unknown): BuiltInReport => ({
  code: "type",
  expected: either(types.map((name) => (name === "null" ? name : withArticle(name)))) || "no value",
  value,
  params: { messageKey: "type.schema", types: [...types] },
});

export function unlistedInSchema(values: readonly unknown[], value: unknown): BuiltInReport {
  if (values.length && areScalars(values)) {
    const report = unlisted(values, value);
    return { ...report, params: withoutBigints(report.params) } as BuiltInReport;
  }
  return {
    value,
    code: "value",
    expected: values.length ? "one of the values that the schema lists" : "no value",
    nearMiss: typeof value === "string" ? [value, () => values] : undefined,
    params: { messageKey: "value.unlistedJson", values: withoutBigints(values) },
  };
}

export const wrongSchemaFormat = (rule: SchemaFormatName, value: unknown): BuiltInReport =>
  wrongFormat({ rule, text: FORMATS[rule] }, value);

/** The key `name` must come with `key`. */
export const absentDependent = (name: string, key: string): BuiltInReport => ({
  code: "missing",
  expected: `the key ${quote(name)}`,
  message: `expected the key ${quote(name)} beside ${quote(key)}, but it is missing`,
  params: { messageKey: "missing.dependent", rule: "dependentRequired", name, key },
});

export function wrongContainsCount(
  rule: "minContains" | "maxContains",
  bound: number,
  count: number,
): BuiltInReport {
  const messageKey = `length.${rule}` as const;
  const items = bound === 1 ? "item that fits" : "items that fit";
  return {
    code: "length",
    expected: `${rule === "minContains" ? "at least" : "at most"} ${bound} ${items} "contains"`,
    received: String(count),
    params: { messageKey, rule, bound } as IssueParams<typeof messageKey>,
  };
}

export const extraItem = (value: unknown): BuiltInReport => ({
  code: "length",
  expected: "no item here",
  value,
  params: { messageKey: "length.extraItem" },
});

export const fitsSeveral = (fitting: readonly number[]): BuiltInReport => ({
  code: "union",
  expected: 'a value that fits exactly one alternative of "oneOf"',
  received: `one that fits alternatives ${fitting.join(" and ")}`,
  params: { messageKey: "union.oneOf", rule: "oneOf", fitting },
});

/** The lists are the `enum`, `required` and `type` of the schema that the value must not fit. */
export function fitsNot(
  forbidden: readonly unknown[] | undefined,
  required: readonly string[],
  types: readonly string[],
  value: unknown,
): BuiltInReport {
  if (forbidden && areScalars(forbidden)) {
    return {
      code: "value",
      expected: `anything but ${listValues(forbidden)}`,
      value,
      params: { messageKey: "value.forbidden", rule: "not", forbidden: withoutBigints(forbidden) },
    };
  }
  const why = required.length ? `it has ${required.map(quote).join(" and ")}` : either(types);
  return {
    code: "value",
    expected: `a value that does not fit "not"${why && ` (${why})`}`,
    value,
    params: { messageKey: "value.not", rule: "not", required: [...required], types: [...types] },
  };
}
