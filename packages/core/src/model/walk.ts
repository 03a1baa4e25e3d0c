// The one way to visit the codecs in a codec, which may be recursive or even endless.
import { DefinitionError } from "./definition-error.js";
import type { Node } from "./node.js";
import { DEFERRED } from "./traits.js";

/** A generic function that calls itself behind `lazy` makes new codecs without end. */
export const MOST_NODES = 20_000;

/** Visits a node, and returns the nodes to visit next, if any. */
export type Visit = (node: Node) => readonly Node[] | false | 0 | void;

export const childrenOf = (node: Node): readonly Node[] => node.children();

/**
 * Visits each node once, nearest first, and gives them all. After `MOST_NODES`, a node with a getter
 * or `lazy` in it goes to `pastLimit` instead. Any other is finite, and so is always visited.
 */
export function walk(roots: readonly Node[], visit: Visit, pastLimit?: Visit): Set<Node> {
  const nodes = new Set(roots);
  for (const node of nodes) {
    const next = (node.traits & DEFERRED && nodes.size > MOST_NODES ? pastLimit : visit)?.(node);
    if (next) for (const child of next) nodes.add(child);
  }
  return nodes;
}

export function refuseEndlessCodec(): never {
  throw new DefinitionError("lazy: the codec unfolds without end, and never reaches a value");
}

/**
 * `walk` over codecs that all describe the same value. Here an endless walk is a definition error.
 */
export function walkAlternatives(roots: readonly Node[], visit: Visit): Set<Node> {
  return walk(roots, visit, refuseEndlessCodec);
}

/** The first thing that `look` finds in a codec, at any depth. */
export function search<T>(root: Node, look: (node: Node) => T | undefined): T | undefined {
  let found: T | undefined;
  const finds = (node: Node): boolean => !!(found ||= look(node));
  walk(
    [root],
    (node) => !finds(node) && node.children(),
    (node) => void finds(node),
  );
  return found || undefined;
}
