import type { Binding } from "./rule.js";
import { outsideCustom } from "../issues/catalogue/bounds.js";
import { quote } from "../issues/describe-value.js";
import { runCallback } from "../model/callback.js";
import { DefinitionError } from "../model/definition-error.js";
import { forkOf } from "../model/forks.js";
import { FAILED, type ConvertNode, type Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import type { Range } from "../model/step.js";
import { CALLBACK } from "../model/traits.js";

/**
 * A range rule on a codec with `compare`. The codec supplies this function, so that `min` alone
 * does not bundle the code for callbacks.
 */
export function byCompare(range: Range, codec: ConvertNode, leaves: readonly Node[]): Binding {
  const { name, bound, message, allows } = range;
  if (leaves.length > 1) {
    throw new DefinitionError(`${name}: put the rule on the union's member that has compare`);
  }
  const compare = codec.conversion.compare as (a: unknown, b: unknown) => number;

  /** A value of the user's type is shown in its wire form, if that is a scalar. */
  function spelled(value: unknown, run: Run): string | undefined {
    const fork = forkOf(run);
    fork.trusted = true;
    fork.writeNumber = fork.decisions = undefined;
    const wire = codec.encode(value, fork);
    return /string|number/.test(typeof wire) ? quote(wire) : undefined;
  }

  return {
    traits: CALLBACK,
    apply(value: unknown, run, node) {
      if (value == null || run.trusted) return value;
      const order = runCallback(() => compare(value, bound), value, run, node);
      if (order === FAILED) return order;
      if (allows(order as number)) return value;
      const report = outsideCustom(name, spelled(bound, run), value, spelled(value, run));
      return run.fail(node, { ...report, ownMessage: message });
    },
  };
}
