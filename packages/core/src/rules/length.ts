import { makeRule, messageOf, pureCheck } from "./rule.js";
import { requireLeaves, typedLeaves, type TypedName } from "./typed-side.js";
import { isBlob } from "../codecs/file.js";
import { countCodePoints, hasCodePoints } from "../formats/code-points.js";
import { wrongLength } from "../issues/catalogue/bounds.js";
import { describeValue } from "../issues/describe-value.js";
import type { Unit } from "../issues/params.js";
import type { Message } from "../issues/issue.js";
import { DefinitionError } from "../model/definition-error.js";
import type { RuleAlsoFor } from "../types/codec.js";
import { classNameOf } from "../values/objects.js";

/** What has a length: a string, an array, bytes, a set, a map, a file or a record. */
export type Sized =
  | string
  | readonly unknown[]
  | Uint8Array
  | { readonly size: number }
  | Readonly<Record<string, unknown>>;

const SIZED: readonly TypedName[] = [
  "string",
  "decimal",
  "array",
  "tuple",
  "record",
  "set",
  "map",
  "bytes",
  "file",
];

/** `NaN` for what has no length. */
function lengthOf(value: unknown): number {
  if (typeof value === "string") return countCodePoints(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return (value as unknown[]).length;
  if (classNameOf(value) !== "Object" || isBlob(value))
    return (value as { size?: number }).size ?? NaN;
  return Object.values(value as object).filter((item) => item !== undefined).length;
}

function unitOf(value: unknown): Unit {
  if (typeof value === "string") return "character";
  const name = classNameOf(value);
  return name === "Uint8Array" || isBlob(value) ? "byte" : /Object|Map/.test(name) ? "key" : "item";
}

function lengthRule(
  rule: "minLength" | "maxLength" | "length",
  bound: number,
  given: unknown,
  passes: (value: unknown) => boolean,
): RuleAlsoFor<Sized | null, "any array"> {
  if (!Number.isInteger(bound) || bound < 0) {
    throw new DefinitionError(`${rule}: expected a count, got ${describeValue(bound)}`);
  }
  const message = messageOf(rule, given);
  return makeRule(rule, { bound }, (codec) => {
    requireLeaves(rule, typedLeaves(codec, false), SIZED, "strings, collections, bytes and files");
    return pureCheck(
      passes,
      (value) => wrongLength(rule, bound, unitOf(value), value, lengthOf(value)),
      message,
    );
  });
}

/**
 * At least `count` code points, items, keys of a record or map, or bytes.
 *
 * @example
 * t.decodeOrThrow(t.string.with(t.minLength(1, "Enter a name")), ""); // throws: Enter a name
 */
export function minLength(
  count: number,
  message?: Message,
): RuleAlsoFor<Sized | null, "any array"> {
  return lengthRule("minLength", count, message, (value) =>
    typeof value === "string" ? hasCodePoints(value, count) : lengthOf(value) >= count,
  );
}

/**
 * At most `count` code points, items, keys of a record or map, or bytes.
 *
 * @example
 * t.is(t.array(t.int).with(t.maxLength(2)), [1, 2, 3]); // => false
 */
export function maxLength(
  count: number,
  message?: Message,
): RuleAlsoFor<Sized | null, "any array"> {
  return lengthRule("maxLength", count, message, (value) =>
    typeof value === "string" ? !hasCodePoints(value, count + 1) : lengthOf(value) <= count,
  );
}

/** Exactly `count` code points, items, keys of a record or map, or bytes. */
export function length(count: number, message?: Message): RuleAlsoFor<Sized | null, "any array"> {
  return lengthRule("length", count, message, (value) => lengthOf(value) === count);
}
