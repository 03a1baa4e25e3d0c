import { checkGiven, freshValue, isCheckedAtOnce } from "./given-value.js";
import { asCodec, define, nodeOf } from "../model/define.js";
import { modify } from "../model/field.js";
import { DefinitionError } from "../model/definition-error.js";
import { adopt, forkOf } from "../model/forks.js";
import { FAILED, type FallbackNode, type Node } from "../model/node.js";
import type { AnyField, PresentInput, StaysAbsent } from "../types/codec.js";

export function fallbackNode(inner: Node, value: unknown): FallbackNode {
  if (value !== undefined) checkGiven("the fallback", value, inner);
  return define(
    {
      kind: "fallback",
      role: "widening",
      inner,
      value,
      decode(wire, run) {
        const fork = forkOf(run);
        const result = inner.decode(wire, fork);
        if (result !== FAILED) {
          adopt(run, fork);
          return result;
        }
        for (const issue of fork.issues) run.warn(issue);
        return value === undefined ? value : freshValue(value, inner, run, isCheckedAtOnce(inner));
      },
      encode: inner.encode,
    },
    [inner],
  );
}

/**
 * When decoding, a bad value gives a fresh copy of `value`, and its issues become warnings. An
 * absent key is no bad value: that is for `withDefault`. Over `optional`, `undefined` leaves it out.
 *
 * @example
 * const result = t.decode(t.fallback(t.int, 0), "many");
 * result.ok && [result.value, result.warnings?.length]; // => [0, 1]
 */
export function fallback<C extends AnyField>(
  codec: C,
  value: NoInfer<PresentInput<C> | (StaysAbsent<C["~marks"]> extends true ? undefined : never)>,
): C {
  const node = nodeOf(codec, "fallback");
  if (
    value === undefined &&
    !(node.kind === "field" && node.marks.optional && !node.marks.default)
  ) {
    throw new DefinitionError("fallback: only an optional field can fall back to undefined");
  }
  return asCodec(modify(node, "fallback", (inner) => fallbackNode(inner, value)));
}
