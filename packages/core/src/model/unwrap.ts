// The one way to look through wrappers. The caller says which ones, usually with a predicate from
// here.
import type { NodeAs, Wrapper } from "./kinds.js";
import type { Node, ObjectNode } from "./node.js";
import { MOST_NODES, refuseEndlessCodec, walkAlternatives, type Visit } from "./walk.js";

export const isWrapper = (node: Node): node is Wrapper => !!node.role;

/** Rules, `secret`, annotations and `lazy`. */
const isTransparent = (node: Node): node is NodeAs<"transparent"> => node.role === "transparent";

/** A wrapper that hands on the wire value as it is. */
export const keepsWire = (node: Node): node is Exclude<Wrapper, NodeAs<"quoting">> =>
  !!node.role && node.role !== "quoting";

/** A wrapper that hands on the typed value as it is. */
export const keepsTyped = (node: Node): node is Exclude<Wrapper, NodeAs<"converting">> =>
  !!node.role && node.role !== "converting";

/** A wrapper that changes neither side, though it may widen both. */
export const isModifier = (node: Node): node is NodeAs<"transparent" | "widening"> =>
  keepsWire(node) && keepsTyped(node);

/** `keepsTyped` for use while a codec is being defined, when a `lazy` must not be resolved yet. */
export const keepsTypedAtOnce = (node: Node): boolean => node.kind !== "lazy" && keepsTyped(node);

/** The codec inside a wrapper. It resolves a `lazy`. */
export function innerOf(node: Wrapper): Node {
  return node.kind === "lazy" ? node.target() : node.kind === "convert" ? node.base : node.inner;
}

/** Whether to look through a wrapper. */
export type Through = (wrapper: Wrapper) => boolean;

/**
 * A codec and those under it, down to the first that is no wrapper or that `through` refuses. If a
 * `lazy` resolves to itself, the last one is still a wrapper.
 */
export function layersOf(codec: Node, through: Through): Node[] {
  const layers = [codec];
  for (let node = codec; node.role && through(node);) {
    // A cycle costs nothing to watch for: only a chain that proves too long is searched for one.
    if (layers.push((node = innerOf(node))) <= MOST_NODES) continue;
    if (layers.indexOf(node) === MOST_NODES) refuseEndlessCodec();
    break;
  }
  return layers;
}

/** The last of `layersOf`. */
export function unwrap(codec: Node, through: Through = isTransparent): Node {
  return layersOf(codec, through).pop()!;
}

/** `walkAlternatives` that passes over transparent wrappers. */
export function walkUnwrapped(codec: Node, visit: Visit): Set<Node> {
  return walkAlternatives([unwrap(codec)], (node) =>
    (visit(node) || []).map((next) => unwrap(next)),
  );
}

/** The object codec that reads and writes a codec's wire value, if it is always the same one. */
export function objectUnder(codec: Node): ObjectNode | undefined {
  const node = unwrap(
    codec,
    (wrapper) =>
      wrapper.kind === "fallback" || wrapper.role === "converting" || isTransparent(wrapper),
  );
  // A one-way step that sees absence holds its field modifiers.
  if (node.kind === "field" && node !== codec) return objectUnder(node.inner);
  return node.kind === "object" ? node : undefined;
}
