import type { RangeRule } from "./range.js";
import { makeRule, messageOf, pureCheck } from "./rule.js";
import { requireLeaves, typedLeaves } from "./typed-side.js";
import { compareDecimals, isNumeric, multiplesOf } from "../formats/decimals.js";
import { notMultiple } from "../issues/catalogue/bounds.js";
import { describeValue } from "../issues/describe-value.js";
import type { Message } from "../issues/issue.js";
import { DefinitionError } from "../model/definition-error.js";

/**
 * A whole multiple of `step`, judged in decimal: 0.3 is a multiple of 0.1.
 *
 * @example
 * t.is(t.number.with(t.multipleOf(0.1)), 0.3); // => true
 */
export function multipleOf<B extends number | bigint | string>(
  step: B,
  message?: Message,
): RangeRule<B> {
  const rule = "multipleOf";
  if (!isNumeric(step) || compareDecimals(step, 0) <= 0) {
    throw new DefinitionError(`${rule}: expected a positive number, got ${describeValue(step)}`);
  }
  const isMultiple = multiplesOf(step);
  const ownMessage = messageOf(rule, message);
  return makeRule(rule, { bound: step }, (codec) => {
    requireLeaves(
      rule,
      typedLeaves(codec, false),
      ["number", "int", "bigint", "decimal"],
      "numbers",
    );
    return pureCheck(
      (value) => isNumeric(value) && isMultiple(value),
      (value) => notMultiple(step, value),
      ownMessage,
    );
  });
}
