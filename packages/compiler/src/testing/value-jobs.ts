// Runs the fast code that takes a value beside the plain path.
import { deepStrictEqual, fail } from "node:assert/strict";
import { FAILED, nodeOf } from "@twoway/core/internal";
import * as t from "twoway/browser";
import { FAST_TIERS, fastCodeOn, throwGeneratorFaults, type TestedTier } from "./tiers.js";

export type Operation = "stringify" | "stringifyBytes" | "decode" | "encode" | "validate";

export const WRITING: readonly Operation[] = ["stringify", "stringifyBytes"];
export const FROM_TYPED: readonly Operation[] = [...WRITING, "encode", "validate"];

/** `encode` has no table. */
const tiersOf = (operation: Operation): readonly TestedTier[] =>
  operation === "encode" ? ["generated"] : FAST_TIERS;

/** What one tier alone gives. For `validate` that is the value, and a refusal is held to the plain path. */
export function fast(
  operation: Operation,
  codec: t.AnyField,
  value: unknown,
  options?: t.StringifyOptions,
  tier: TestedTier = "generated",
): unknown {
  const name = operation === "validate" ? "is" : operation;
  const result = fastCodeOn(tier, codec)[name](value, options, nodeOf(codec, operation));
  throwGeneratorFaults();
  if (name !== "is" || result === FAILED) return result;
  if (!result && t.is(codec, value, options)) fail(`${tier} refused a good value`);
  return result ? value : FAILED;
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

/** Asserts that a tier gives what the plain path gives, or gives up. Says whether it gave. */
export function agreesOn(
  tier: TestedTier,
  operation: Operation,
  codec: t.AnyField,
  value: unknown,
  options?: t.StringifyOptions,
): boolean {
  const actual = fast(operation, codec, value, options, tier);
  if (actual === FAILED) return false;
  const expected = plain(operation, codec as t.Codec, value, options);
  deepStrictEqual({ tier, value: actual }, { tier, value: expected });
  deepStrictEqual(keyOrder(actual), keyOrder(expected));
  return true;
}

/** Holds each tier to the plain path, and says whether all gave a result. */
export function agrees(
  operation: Operation,
  codec: t.AnyField,
  value: unknown,
  options?: t.StringifyOptions,
): boolean {
  return tiersOf(operation)
    .map((tier) => agreesOn(tier, operation, codec, value, options))
    .every(Boolean);
}

/** Asserts that each operation runs on every tier, and gives what the plain path gives. */
export function runsFast(
  operations: readonly Operation[],
  codec: t.AnyField,
  value: unknown,
  options?: t.StringifyOptions,
): void {
  for (const operation of operations) {
    for (const tier of tiersOf(operation)) {
      if (!agreesOn(tier, operation, codec, value, options))
        fail(`${operation} gave up on ${tier}`);
    }
  }
}

/** Asserts that generated code gives up. The tables may know better, and are held to the plain path. */
export function givesUp(
  operations: readonly Operation[],
  codec: t.AnyField,
  value: unknown,
  options?: t.StringifyOptions,
): void {
  for (const operation of operations) {
    if (fast(operation, codec, value, options) !== FAILED) fail(`${operation} did not give up`);
    agreesOn("tables", operation, codec, value, options);
  }
}
