import {
  annotatedNode,
  define,
  type FastCode,
  type FieldNode,
  type Node,
} from "@twoway/core/internal";

/** A codec that behaves as `node`, and carries fast code that was generated for it. */
export function withFastCode(node: Node, fast: FastCode): Node {
  if (node.kind !== "field") return annotatedNode(node, { fast });
  // A field must stay outermost, and its marks count at the root of a call, so it carries the code.
  const { inner, marks, traits, decode, encode } = node;
  return define<FieldNode>({ kind: "field", inner, marks, traits, decode, encode, fast }, [inner]);
}
