import type { Fields } from "./layout.js";
import type { Node } from "./node.js";
import { DEFERRED } from "./traits.js";
import { MOST_NODES, walk } from "./walk.js";

const resolved = /*#__PURE__*/ new WeakMap<Node, number>();

/**
 * Works out the traits of every part at once. In a large API most codecs lead to most others, so a
 * walk for each would take the square of the time.
 */
function resolve(root: Node): number {
  const parents = new Map<Node, Node[]>();
  const pending = walk([root], (part) => {
    const children = part.traits & DEFERRED && !resolved.has(part) ? part.children() : [];
    for (const child of children) if (!parents.get(child)?.push(part)) parents.set(child, [part]);
    return children;
  });
  // A walk that was cut short has seen too little of the parts near its end, so those are not kept.
  const found = pending.size > MOST_NODES ? new Map<Node, number>() : resolved;
  const soFar = (part: Node): number => found.get(part) ?? resolved.get(part) ?? part.traits;
  // Each part hands its traits to its parents, and a parent that gains one takes another turn.
  for (const part of pending) {
    pending.delete(part);
    for (const parent of parents.get(part) ?? []) {
      if (soFar(part) & ~soFar(parent)) pending.add(parent);
      found.set(parent, soFar(part) | soFar(parent));
    }
  }
  return resolved.set(root, soFar(root)).get(root)!;
}

/** All traits of a codec. This is the "first use" that resolves its getters and `lazy`. */
export function traitsOf(node: Node): number {
  return node.traits & DEFERRED ? (resolved.get(node) ?? resolve(node)) : node.traits;
}

/** The nearest node in a codec that has the member `key`. Only a codec with `trait` is searched. */
export function partWith(node: Node, trait: number, key: string): Node | undefined {
  let found: Node | undefined;
  if (traitsOf(node) & trait)
    walk(
      [node],
      (part) => !(found ??= (part as unknown as Fields)[key] ? part : undefined) && part.children(),
    );
  return found;
}
