// Facts about a whole codec, as bits. A node holds its own and its children's.
import type { Node } from "./node.js";

/** It holds a getter or `lazy`, behind which other traits may stand. */
export const DEFERRED = 1;
/** It holds a `secret`. */
export const SECRET = 2;
/** It holds a `refineAsync`. */
export const ASYNC = 4;
/** It may run a user's callback. */
export const CALLBACK = 8;
/** It holds a `withDefault`. */
export const DEFAULTS = 16;

/** A generic function that calls itself behind `lazy` makes new codecs without end. */
export const MOST_NODES = 10_000;

const resolved = /*#__PURE__*/ new WeakMap<Node, number>();

/** All traits of a codec. This is the "first use" that resolves its getters and `lazy`. */
export function traitsOf(node: Node): number {
  if (!(node.traits & DEFERRED)) return node.traits;
  let traits = resolved.get(node);
  if (traits === undefined) {
    traits = 0;
    const seen = new Set([node]);
    for (const next of seen) {
      traits |= next.traits;
      if (next.traits & DEFERRED && seen.size < MOST_NODES) {
        for (const child of next.children()) seen.add(child);
      }
    }
    resolved.set(node, traits);
  }
  return traits;
}
