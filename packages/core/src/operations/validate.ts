import { valueOrThrow } from "../issues/codec-error.js";
import type { Result } from "../issues/issue.js";
import { attempt, conclude } from "../model/call.js";
import { checkCallOptions } from "../model/check-options.js";
import { fastCodeOf } from "../model/fast-code.js";
import { FAILED, type Node } from "../model/node.js";
import type { Options } from "../model/options.js";
import { Run } from "../model/run.js";
import { writerOf } from "../model/writer-of.js";
import type { AnyField, Infer } from "../types/codec.js";

function check(node: Node, value: unknown, run: Run): unknown {
  run.validating = run.files = true;
  return attempt(node, "encode", value, run) === FAILED ? FAILED : value;
}

/**
 * Checks that a value is already a good typed value. On success the result holds that very value.
 *
 * @example
 * t.validate(t.set(t.int), new Set([1])); // => { ok: true, value: new Set([1]) }
 */
export function validate<C extends AnyField>(
  codec: C,
  value: unknown,
  options?: Options,
): Result<Infer<C>> {
  checkCallOptions(options);
  const node = writerOf(codec, "validate", true);
  if (fastCodeOf(node)?.is(value, options, node) === true)
    return { ok: true, value: value as Infer<C> };
  const run = new Run(options);
  return conclude(node, check(node, value, run), run);
}

/**
 * Whether a value is already a good typed value.
 *
 * @example
 * t.is(t.date, new Date(0)); // => true
 * t.is(t.date, "1970-01-01T00:00:00Z"); // => false
 */
export function is<C extends AnyField>(
  codec: C,
  value: unknown,
  options?: Options,
): value is Infer<C> {
  checkCallOptions(options);
  const node = writerOf(codec, "is", true);
  const verdict = fastCodeOf(node)?.is(value, options, node);
  if (typeof verdict === "boolean") return verdict;
  return check(node, value, new Run({ ...options, maxIssues: 1 })) !== FAILED;
}

/**
 * Throws a `CodecError` unless a value is already a good typed value, and narrows its type.
 *
 * @example
 * const value: unknown = [new Date(0)];
 * t.assert(t.array(t.date), value);
 * value.length; // => 1
 */
export function assert<C extends AnyField>(
  codec: C,
  value: unknown,
  options?: Options,
): asserts value is Infer<C> {
  writerOf(codec, "assert", true);
  valueOrThrow(validate(codec, value, options));
}
