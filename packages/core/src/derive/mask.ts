import { mapChildren } from "./rebuild.js";
import { convertNode } from "../codecs/convert.js";
import { runCallback } from "../model/callback.js";
import { forkOf } from "../model/forks.js";
import type { Marks } from "../model/layout.js";
import { FAILED, type Node } from "../model/node.js";
import { CALLBACK } from "../model/traits.js";
import { keepsTyped } from "../model/unwrap.js";

/** The codec without the rules on the value itself. Those on its parts stay. */
function withoutRules(node: Node): Node {
  if (node.kind === "rules") return withoutRules(node.inner);
  return keepsTyped(node) ? mapChildren(node, withoutRules) : node;
}

/**
 * The codec for a field in a view that masks it. A mask such as `"***"` need not obey the field's
 * rules.
 */
export function maskedNode(
  codec: Node,
  mask: NonNullable<Marks["mask"]>,
  maskFor: Node = codec,
): Node {
  return convertNode(withoutRules(codec), {
    gives: "base",
    name: "masked",
    expected: { key: "type.custom", text: "a value to mask" },
    traits: CALLBACK,
    callbacks: [mask],
    toTyped: (value) => value,
    toBase(value, run, node) {
      if (run.validating || run.trusted || run.lossless) return value;
      // The mask callback expects a valid typed value, so the value is checked first.
      const fork = forkOf(run);
      fork.trusted = true;
      if (value === null && maskFor.encode(value, forkOf(fork)) === FAILED) return value;
      if (node.base.encode(value, fork) !== FAILED) return runCallback(mask, value, run, node);
      for (const draft of fork.issues) run.issues.push({ ...draft, hidden: true });
      return FAILED;
    },
  });
}
