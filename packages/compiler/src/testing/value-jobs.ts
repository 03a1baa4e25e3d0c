// Runs the generated code that takes a value beside the plain path.
import { deepStrictEqual, fail } from "node:assert/strict";
import { FAILED, nodeOf, type FastCode } from "@twoway/core/internal";
import * as t from "twoway/no-eval";
import { jobs } from "../jobs.js";
import { build } from "../program/build.js";

export type Operation = Exclude<keyof FastCode, "parse">;

export const WRITING: readonly Operation[] = ["stringify", "stringifyBytes"];
export const FROM_TYPED: readonly Operation[] = [...WRITING, "encode", "validate"];

const built = new WeakMap<object, Record<string, Partial<FastCode>>>();

/** What the generated code alone gives. */
export function fast(
  operation: Operation,
  codec: t.AnyField,
  value: unknown,
  options?: t.StringifyOptions,
): unknown {
  const name = operation === "stringify" || operation === "stringifyBytes" ? "write" : operation;
  const known = built.get(codec) ?? {};
  built.set(codec, known);
  // `compile` would hide a fault in an emitter by giving up.
  return (known[name] ??= build(jobs[name], nodeOf(codec, operation)))[operation]!(value, options);
}

function plain(
  operation: Operation,
  codec: t.Codec,
  value: unknown,
  options?: t.StringifyOptions,
): unknown {
  if (operation !== "decode" && operation !== "validate")
    return t[operation](codec, value, options);
  const result = t[operation](codec, value, options);
  if (!result.ok || result.warnings)
    fail(`${operation} passed over ${JSON.stringify(Object.keys(result))}`);
  return result.value;
}

/** Deep equality does not see the order of keys. */
function keyOrder(value: unknown): unknown {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return undefined;
  const entries =
    value instanceof Map || value instanceof Set ? [...value.entries()] : Object.entries(value);
  return entries.map(([key, item]) => [key, keyOrder(item)]);
}

/** Asserts that generated code gives what the plain path gives, or gives up. Says whether it gave. */
export function agrees(
  operation: Operation,
  codec: t.AnyField,
  value: unknown,
  options?: t.StringifyOptions,
): boolean {
  const actual = fast(operation, codec, value, options);
  if (actual === FAILED) return false;
  const expected = plain(operation, codec as t.Codec, value, options);
  deepStrictEqual(actual, expected);
  deepStrictEqual(keyOrder(actual), keyOrder(expected));
  return true;
}

/** Asserts that each operation runs on generated code, and gives what the plain path gives. */
export function runsFast(
  operations: readonly Operation[],
  codec: t.AnyField,
  value: unknown,
  options?: t.StringifyOptions,
): void {
  for (const operation of operations) {
    if (!agrees(operation, codec, value, options)) fail(`${operation} gave up`);
  }
}

export function givesUp(
  operations: readonly Operation[],
  codec: t.AnyField,
  value: unknown,
  options?: t.StringifyOptions,
): void {
  for (const operation of operations) {
    if (fast(operation, codec, value, options) !== FAILED) fail(`${operation} did not give up`);
  }
}
