import { asCodec, nodeOf, type AnyField, type Node } from "@twoway/core/internal";
import { jobs } from "./jobs.js";
import { build } from "./program/build.js";
import { fastCode } from "./runtime/fast-code.js";
import { withFastCode } from "./runtime/with-fast-code.js";

const compiled = /*#__PURE__*/ new WeakMap<Node, Node>();

/**
 * The same codec, with generated code behind every operation. Each operation's code is made at its
 * first use. Results never differ, and where evaluating code is forbidden only the speed does.
 */
export function compile<C extends AnyField>(codec: C): C {
  const node = nodeOf(codec, "compile");
  let result = node.fast ? node : compiled.get(node);
  if (!result) {
    const fast = fastCode((name) => build(jobs[name], node));
    compiled.set(node, (result = withFastCode(node, fast)));
  }
  return asCodec(result);
}
