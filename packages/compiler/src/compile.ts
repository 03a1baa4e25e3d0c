import { asCodec, nodeOf, type AnyField, type Node } from "@twoway/core/internal";
import { withFastCode } from "./runtime/with-fast-code.js";
import { eagerCode } from "./tiers/eager.js";
import { framesOf } from "./tiers/frames.js";
import { generate } from "./tiers/generate.js";

const compiled = /*#__PURE__*/ new WeakMap<Node, Node>();

/**
 * The same codec, with generated code behind every operation. Each operation's code is made at its
 * first use. Results never differ, and where evaluating code is forbidden the codec runs on tables.
 *
 * @example
 * const Item = t.compile(t.object({ sku: t.string }));
 * t.parseOrThrow(Item, '{"sku":"MS-220"}'); // => { sku: "MS-220" }
 */
export function compile<C extends AnyField>(codec: C): C {
  const node = nodeOf(codec, "compile");
  let result = node.fastCode ? node : compiled.get(node);
  if (!result) {
    const fast = eagerCode(node, (job) => ({ frames: framesOf(job), generate }));
    compiled.set(node, (result = withFastCode(node, fast)));
  }
  return asCodec(result);
}
