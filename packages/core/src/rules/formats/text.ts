// Rules on what a string holds.
import { formatRule } from "./format-rule.js";
import { partFormat, patternFormat, type PartName } from "../../issues/catalogue/formats.js";
import { describeValue } from "../../issues/describe-value.js";
import type { Message } from "../../issues/issue.js";
import { DefinitionError } from "../../model/definition-error.js";
import type { Rule } from "../../types/codec.js";
import { classNameOf } from "../../values/objects.js";

/**
 * A string in which `expression` finds a match. Anchor it with `^` and `$` to match the whole.
 *
 * @example
 * t.is(t.string.with(t.pattern(/^[A-Z]+-\d+$/)), "MS-220"); // => true
 */
export function pattern(expression: RegExp, message?: Message): Rule<string | null> {
  if (classNameOf(expression) !== "RegExp") {
    throw new DefinitionError(`pattern: expected a RegExp, got ${describeValue(expression)}`);
  }
  // A copy that always starts at 0, since the flags `g` and `y` make an expression keep
  // `lastIndex`.
  const own = new RegExp(expression.source, expression.flags.replace("g", ""));
  const matches = (text: string): boolean => {
    own.lastIndex = 0;
    return own.test(text);
  };
  return formatRule(patternFormat(own), matches, message);
}

function partRule(rule: PartName, part: string, message: unknown): Rule<string | null> {
  // Half of a surrogate pair would match inside a character.
  if (typeof part !== "string" || /[\ud800-\udfff]/u.test(part)) {
    throw new DefinitionError(`${rule}: expected a well-formed string, got ${describeValue(part)}`);
  }
  return formatRule(partFormat(rule, part), (text) => text[rule](part), message);
}

/** A string that starts with `text`, in the same letter case. */
export function startsWith(text: string, message?: Message): Rule<string | null> {
  return partRule("startsWith", text, message);
}

/** A string that ends with `text`, in the same letter case. */
export function endsWith(text: string, message?: Message): Rule<string | null> {
  return partRule("endsWith", text, message);
}

/** A string that has `text` somewhere in it, in the same letter case. */
export function includes(text: string, message?: Message): Rule<string | null> {
  return partRule("includes", text, message);
}
