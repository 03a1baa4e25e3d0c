// Ranges and lengths.
import { counted } from "./phrases.js";
import { quote } from "../describe-value.js";
import type { BuiltInReport } from "../draft.js";
import type { BoundName, IssueParams, Unit } from "../params.js";

const NUMBER_WORDS = { min: "at least", max: "at most", gt: "more than", lt: "less than" };
const DATE_WORDS = { min: "no earlier than", max: "no later than", gt: "after", lt: "before" };
const LENGTH_WORDS = { minLength: "at least ", maxLength: "at most ", length: "" };

/** JSON has no bigint and loses -0, and params must travel as JSON. */
const asParam = (bound: number | bigint | string): number | string =>
  typeof bound === "bigint" ? String(bound) : bound === 0 ? 0 : bound;

function outside(
  rule: BoundName,
  variety: "" | "Date" | "Custom",
  bound: unknown,
  expected: string,
  value: unknown,
  received: string | undefined,
): BuiltInReport {
  const messageKey = `range.${rule}${variety}` as const;
  const params = { messageKey, rule, bound } as IssueParams<typeof messageKey>;
  return { code: "range", expected, value, received, params };
}

/** `isNumeric` says that what came is a number too, perhaps in a string. */
export function outsideNumbers(
  rule: BoundName,
  bound: number | bigint | string,
  value: unknown,
  isNumeric: boolean,
): BuiltInReport {
  const received = isNumeric ? quote(value).replaceAll('"', "") : undefined;
  return outside(rule, "", asParam(bound), `${NUMBER_WORDS[rule]} ${bound}`, value, received);
}

/** `bound` and `received` are in ISO 8601. */
export const outsideDates = (
  rule: BoundName,
  bound: string,
  value: unknown,
  received: string | undefined,
): BuiltInReport =>
  outside(rule, "Date", bound, `a date ${DATE_WORDS[rule]} ${bound}`, value, received);

/** `bound` and `received` are quotations of wire values, where those are scalars. */
export function outsideCustom(
  rule: BoundName,
  bound: string | undefined,
  value: unknown,
  received: string | undefined,
): BuiltInReport {
  const expected = `${NUMBER_WORDS[rule]} ${bound ?? "the bound"}`;
  return outside(rule, "Custom", bound?.replace(/^"|"$/g, ""), expected, value, received);
}

export const notMultiple = (step: number | bigint | string, value: unknown): BuiltInReport => ({
  code: "range",
  expected: `a multiple of ${step}`,
  value,
  params: { messageKey: "range.multipleOf", rule: "multipleOf", bound: asParam(step) },
});

/** `length` is `NaN` for what has none. */
export function wrongLength(
  rule: keyof typeof LENGTH_WORDS,
  bound: number,
  unit: Unit,
  value: unknown,
  length: number,
): BuiltInReport {
  const messageKey = `length.${rule}` as const;
  return {
    code: "length",
    expected: LENGTH_WORDS[rule] + counted(bound, unit),
    value,
    received: length >= 0 ? counted(length, unit) : undefined,
    params: { messageKey, rule, bound, unit } as IssueParams<typeof messageKey>,
  };
}
