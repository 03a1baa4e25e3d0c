import { nodeOf } from "./define.js";
import type { Node } from "./node.js";
import { oneWayIn } from "./one-way.js";
import { DEFERRED, ONE_WAY } from "./traits.js";

/**
 * `nodeOf` for an operation that writes. It throws for a one-way step, whatever the value.
 * With `checking`, the operation only checks typed values.
 */
export function writerOf(codec: unknown, where: string, checking?: boolean): Node {
  const node = nodeOf(codec, where);
  // Most codecs stop at this test, which keeps the search out of a hot call.
  if (node.traits & (ONE_WAY | DEFERRED)) oneWayIn(node)?.refuse(node, where, checking);
  return node;
}
