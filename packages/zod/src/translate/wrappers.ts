// `default`, `catch` and `readonly`, for a value that is present.
import {
  canonicalWire,
  decodeNode,
  fallbackNode,
  isCheckedAtOnce,
  makeRule,
  runCallback,
  withRules,
  type Node,
  type RuleDefinition,
} from "@twoway/core/internal";
import type { Build } from "./builder.js";
import { twoWayNode } from "./conversions.js";
import { mayGiveUndefined } from "../zod/facts.js";
import type { Schema } from "../zod/internals.js";

/**
 * Changes each decoded value in a way that cannot fail. Snapshots know `change` by its `id`.
 * With `isWhole`, the fast reader leaves the whole value to the plain path once a part has an issue.
 */
export function tidied(
  inner: Node,
  id: string,
  change: (value: never) => unknown,
  isWhole = false,
): Node {
  const rule = makeRule("normalize", { change, id }, () => ({
    decodeOnly: true,
    tidy: change,
    apply: change,
    ...(isWhole && { applyToBroken() {} }),
  }));
  return withRules(inner, [rule as unknown as RuleDefinition]);
}

export const frozen = (inner: Node): Node =>
  tidied(inner, "zod.readonly", (value: unknown) => Object.freeze(value));

/** Gives what `make` does in place of `undefined`. */
function filling(inner: Node, make: () => unknown, identity: unknown): Node {
  return twoWayNode(inner, {
    callbacks: [identity],
    toTyped: (value, run, node) =>
      value === undefined ? runCallback(() => make(), value, run, node) : value,
    toBase: (value) => value,
  });
}

/** Zod also puts the default in place of an `undefined` that a transform gives. */
export function defaulted(schema: Schema, build: Build): Node {
  const { def } = schema._zod;
  const inner = build(def.innerType);
  return mayGiveUndefined(def.innerType) ? filling(inner, () => def.defaultValue, schema) : inner;
}

/** The value of `.catch(value)`, where the codec takes it as it is. Zod hides it in `() => value`. */
function constantCaught({ _zod: { def } }: Schema, codec: Node): unknown {
  const isVariable = /^\(\)\s*=>\s*[\w$]+$/.test(String(def.catchValue));
  // Zod marks its own function with a property, in recent versions. A user's may read a variable that changes.
  const isConstant = isVariable && Reflect.ownKeys(def.catchValue).length > 2;
  if (!isConstant || !isCheckedAtOnce(codec)) return undefined;
  const value = def.catchValue();
  const result = decodeNode(codec, value);
  return result.ok && canonicalWire(result.value) === canonicalWire(value) ? value : undefined;
}

/** A callback that asks what went wrong needs Zod's own issues. */
export function caught(schema: Schema, build: Build): Node | undefined {
  const { innerType, catchValue } = schema._zod.def;
  if (catchValue.length || mayGiveUndefined(innerType)) return undefined;
  const inner = build(innerType);
  const constant = constantCaught(schema, inner);
  const lenient = fallbackNode(inner, constant);
  return constant === undefined ? filling(lenient, catchValue, catchValue) : lenient;
}
