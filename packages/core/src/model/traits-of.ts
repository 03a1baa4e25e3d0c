import type { Fields } from "./layout.js";
import type { Node } from "./node.js";
import { remembered } from "./remembered.js";
import { DEFERRED } from "./traits.js";
import { walk } from "./walk.js";

const resolvedTraits = /*#__PURE__*/ remembered((node) => {
  let traits = 0;
  for (const part of walk([node], (next) => next.traits & DEFERRED && next.children()))
    traits |= part.traits;
  return traits;
});

/** All traits of a codec. This is the "first use" that resolves its getters and `lazy`. */
export function traitsOf(node: Node): number {
  return node.traits & DEFERRED ? resolvedTraits(node) : node.traits;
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
