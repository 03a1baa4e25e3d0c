import { makeRule, messageOf, pureCheck, type Binding } from "./rule.js";
import { requireLeaves, typedLeaves } from "./typed-side.js";
import { compareDecimals, isNumeric } from "../formats/decimals.js";
import { outsideDates, outsideNumbers } from "../issues/catalogue/bounds.js";
import { describeValue } from "../issues/describe-value.js";
import type { BoundName } from "../issues/params.js";
import type { Message } from "../issues/issue.js";
import { DefinitionError } from "../model/definition-error.js";
import type { Node } from "../model/node.js";
import type { Range } from "../model/step.js";
import type { RuleAlsoFor } from "../types/codec.js";
import { classNameOf } from "../values/objects.js";
import { once } from "../values/once.js";

/** What a range rule takes as its bound: a typed value. For `decimal` that is a string. */
export type Bound = number | bigint | string | object;

/** The typed values that can be compared with a bound of the type `B`. */
export type Comparable<B> = B extends number | bigint
  ? number | bigint
  : B extends string
    ? string
    : B;

/** A rule with a bound of the type `B`. A number fits `decimal` too, though that is typed as a string. */
export type RangeRule<B> = RuleAlsoFor<
  Comparable<B> | null,
  B extends number | bigint ? "decimal" : undefined
>;

const timeOf = (value: unknown): number =>
  classNameOf(value) === "Date" ? (value as Date).getTime() : NaN;

function betweenNumbers(range: Range, leaves: readonly Node[]): Binding {
  const { name, bound, message, allows } = range;
  const takes = "numbers, dates and a custom codec with compare (minLength and maxLength count)";
  requireLeaves(name, leaves, ["number", "int", "bigint", "decimal", "date"], takes);
  requireLeaves(`${name} with a number`, leaves, ["number", "int", "bigint", "decimal"], "numbers");
  if (!isNumeric(bound)) {
    const wanted = "a finite number, a Date, or a custom codec with compare";
    throw new DefinitionError(`${name}: expected ${wanted}, got ${describeValue(bound)}`);
  }

  return pureCheck(
    (value) => isNumeric(value) && allows(compareDecimals(value, bound)),
    (value) => outsideNumbers(name, bound, value, isNumeric(value)),
    message,
  );
}

function betweenDates(range: Range, leaves: readonly Node[]): Binding {
  const { name, bound, message, allows } = range;
  requireLeaves(`${name} with a Date`, leaves, ["date"], "dates");
  const time = timeOf(bound);
  const text = new Date(time).toISOString();
  return pureCheck(
    (value) => allows(timeOf(value) - time),
    (value) =>
      outsideDates(
        name,
        text,
        value,
        Number.isNaN(timeOf(value)) ? undefined : (value as Date).toISOString(),
      ),
    message,
  );
}

function bindRange(range: Range, leaves: readonly Node[]): Binding {
  for (const leaf of leaves) {
    if (leaf.kind === "convert" && leaf.conversion.bindRange)
      return leaf.conversion.bindRange(range, leaf, leaves);
  }
  return (Number.isNaN(timeOf(range.bound)) ? betweenNumbers : betweenDates)(range, leaves);
}

function rangeRule<B>(
  name: BoundName,
  given: unknown,
  message: unknown,
  allows: Range["allows"],
): RangeRule<B> {
  // A copy, since a Date can be changed.
  const bound = classNameOf(given) === "Date" ? new Date(timeOf(given)) : given;
  const range = { name, bound, message: messageOf(name, message), allows };
  return makeRule(name, { bound }, (codec) => {
    const leaves = typedLeaves(codec, false);
    if (!leaves.some((leaf) => leaf.kind === "lazy")) return bindRange(range, leaves);
    const late = once(() => bindRange(range, typedLeaves(codec, true)));
    return { apply: (value, run, node) => late().apply(value, run, node) };
  });
}

/**
 * At least `bound`: for numbers, bigints, `decimal`, dates, and `custom` with `compare`.
 *
 * @example
 * t.decodeOrThrow(t.int.with(t.min(1)), 0); // throws: expected at least 1
 */
export function min<B extends Bound>(bound: B, message?: Message): RangeRule<B> {
  return rangeRule("min", bound, message, (order) => order >= 0);
}

/**
 * At most `bound`. It takes what `min` takes.
 *
 * @example
 * t.decodeOrThrow(t.int.with(t.max(99, "Order at most 99")), 100); // throws: Order at most 99
 */
export function max<B extends Bound>(bound: B, message?: Message): RangeRule<B> {
  return rangeRule("max", bound, message, (order) => order <= 0);
}

/** More than `bound`. It takes what `min` takes. */
export function gt<B extends Bound>(bound: B, message?: Message): RangeRule<B> {
  return rangeRule("gt", bound, message, (order) => order > 0);
}

/** Less than `bound`. It takes what `min` takes. */
export function lt<B extends Bound>(bound: B, message?: Message): RangeRule<B> {
  return rangeRule("lt", bound, message, (order) => order < 0);
}
