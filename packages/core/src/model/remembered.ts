import type { Node } from "./node.js";

/** Runs `make` once for each node. Where it derives a codec, a recursive one so maps to one codec. */
export function remembered<T = Node>(make: (node: Node) => T): (node: Node) => T {
  const made = new WeakMap<Node, T>();
  return (node) => made.get(node) ?? made.set(node, make(node)).get(node)!;
}
