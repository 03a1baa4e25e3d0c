import { define, type Node } from "@twoway/core/internal";

/**
 * A copy of a node with other members. The fast tiers go by a node's kind, so a new `decode` may
 * differ only for values on which they give up.
 */
export function amended<N extends Node>(node: N, changes: Partial<N>): N {
  const kept = Object.keys(node).filter((key) => key !== "with" && key !== "~standard");
  const members = Object.fromEntries(kept.map((key) => [key, node[key as keyof N]]));
  return define<N>({ ...members, ...changes } as unknown as N);
}
