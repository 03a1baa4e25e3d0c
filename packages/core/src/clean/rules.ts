import type { CleanerOf } from "./types.js";
import { FAILED, type RulesNode, type Transform } from "../model/node.js";
import { applyAll, refused } from "../model/rules.js";

/** Every step runs, as in decoding. None can find the wire's names, so paths keep property names. */
export function rulesCleaner(node: RulesNode, cleanerOf: CleanerOf): Transform {
  const inner = cleanerOf(node.inner);
  return (input, run) => {
    const value = inner.decode(input, run);
    if (value === FAILED) return refused(node, input, run, inner);
    const result = applyAll(node, node.steps, value, run);
    if (result === FAILED) run.broken = { ...run.broken!, input };
    return result;
  };
}
