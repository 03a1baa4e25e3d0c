// Numbers that a codec cannot hold.
import { quote } from "../describe-value.js";
import type { BuiltInReport } from "../draft.js";

/** What came, in the digits that the text used, since the double may show others. */
export function asSpelled(report: BuiltInReport, digits: string | undefined): BuiltInReport {
  if (typeof report.value === "number" && digits !== undefined)
    report.received = `the number ${quote(digits).replaceAll('"', "")}`;
  return report;
}

export const infinite = (value: unknown): BuiltInReport => ({
  code: "range",
  expected: "a finite number",
  value,
  received: "one too large for a double",
  params: { messageKey: "range.finite", rule: "finite" },
});

export const unsafeInteger = (value: unknown): BuiltInReport => ({
  code: "precision",
  expected: "an integer in the safe range",
  value,
  hint: "int64 and bigint hold it exactly",
  params: { messageKey: "precision.unsafe" },
});

/** A double stands where exact digits are needed. */
export const digitsLost = (value: number): BuiltInReport => ({
  code: "precision",
  expected: "an exact number",
  value,
  hint: "a double may have lost digits, so send a string, or read the text with parse",
  params: { messageKey: "precision.double" },
});

export const outsideIntegers = (
  rule: string,
  min: string,
  max: string,
  value: unknown,
): BuiltInReport => ({
  code: "range",
  expected: `an integer from ${min} to ${max}`,
  value,
  params: { messageKey: "range.integer", rule, min, max },
});

/** A blank in a form is no attempt at a number, so it counts as a wrong type. */
export function notDecimal(value: string, isBlank: boolean): BuiltInReport {
  const words = { expected: "a decimal number", value };
  return isBlank
    ? { ...words, code: "type", params: { messageKey: "type.decimal", rule: "decimal" } }
    : { ...words, code: "format", params: { messageKey: "format.decimal", rule: "decimal" } };
}
