// What all formats share.
import { makeRule, messageOf, pureCheck } from "../rule.js";
import { requireStrings } from "../typed-side.js";
import { wrongFormat, type RuleFormat } from "../../issues/catalogue/formats.js";
import { withHint, type Hint } from "../../issues/draft.js";
import type { Rule } from "../../types/codec.js";

/** `params` are the step's, where its issues hold more than the rule was given. */
export function formatRule(
  format: RuleFormat,
  matches: (text: string) => boolean,
  given: unknown,
  explain?: (text: string) => Hint | undefined,
  params: object = format.params ?? {},
): Rule<string | null> {
  const { rule } = format;
  const message = messageOf(rule, given);
  return makeRule(rule, params as Record<string, unknown>, (codec) => {
    requireStrings(rule, codec);
    const check = pureCheck(
      (value) => typeof value === "string" && matches(value),
      (value) =>
        withHint(
          wrongFormat(format, value),
          message === undefined ? explain?.(String(value)) : undefined,
        ),
      message,
    );
    return { ...check, matches };
  });
}
