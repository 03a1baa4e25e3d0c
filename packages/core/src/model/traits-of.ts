import type { Fields } from "./layout.js";
import type { Node } from "./node.js";
import { DEFERRED } from "./traits.js";
import { walk } from "./walk.js";

const resolved = /*#__PURE__*/ new WeakMap<Node, number>();

/** All traits of a codec. This is the "first use" that resolves its getters and `lazy`. */
export function traitsOf(node: Node): number {
  if (!(node.traits & DEFERRED)) return node.traits;
  let traits = resolved.get(node) ?? 0;
  if (!traits) {
    for (const part of walk([node], (next) => next.traits & DEFERRED && next.children()))
      traits |= part.traits;
    resolved.set(node, traits);
  }
  return traits;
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
