import { annotatedNode, type Node } from "@twoway/core/internal";

/**
 * Set on the codec that `forStrictOutput` gives, so that its schema keeps to what strict modes take.
 * It holds `true`, or another codec to describe in its place.
 */
export const STRICT_OUTPUT: unique symbol = /*#__PURE__*/ Symbol.for("twoway.strictOutput");

/** The codec that a strict schema describes, or `undefined` where `node` is not for strict output. */
export function strictFormOf(node: Node): Node | undefined {
  if (STRICT_OUTPUT in node)
    return node[STRICT_OUTPUT] === true ? node : (node[STRICT_OUTPUT] as Node);
  if (node.kind !== "annotated" && node.kind !== "rules") return undefined;
  const inner = strictFormOf(node.inner);
  if (!inner || inner === node.inner) return inner && node;
  const description = node.kind === "annotated" && node.description;
  return description ? annotatedNode(inner, { description }) : inner;
}
