import type { Node } from "@twoway/core/internal";
import type { Reference, Route } from "../runtime/link.js";

/** For each reference, the shortest way to it from the root, so that saved source can be linked. */
export function routesOf(root: Node, references: readonly Reference[]): Route[] {
  const wanted = new Set(references.map(({ node }) => node));
  const found = new Map<Node, readonly number[]>([[root, []]]);
  wanted.delete(root);
  for (const [parent, path] of found) {
    if (!wanted.size) break;
    parent.children().forEach((child, index) => {
      if (!found.has(child)) found.set(child, [...path, index]);
      wanted.delete(child);
    });
  }
  if (wanted.size) throw new Error("generated code refers to a node that is not in the codec");
  return references.map(({ node, members }) => ({ children: found.get(node)!, members }));
}
