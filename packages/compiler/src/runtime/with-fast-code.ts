import {
  annotatedNode,
  define,
  type FastCode,
  type FieldNode,
  type Node,
} from "@twoway/core/internal";

/** A codec that behaves as `node`, and carries fast code that was generated for it. */
export function withFastCode(node: Node, fastCode: FastCode): Node {
  const carrier = carrierOf(node, fastCode);
  const standardOf = (codec: Node): object =>
    (codec as Node & { "~standard": object })["~standard"];
  if (!("jsonSchema" in standardOf(node))) return carrier;
  // What `withJsonSchema` added stays, while `validate` is the one that runs the fast code.
  const standard = Object.freeze({ ...standardOf(node), ...standardOf(carrier) });
  return Object.freeze({ ...carrier, "~standard": standard });
}

function carrierOf(node: Node, fastCode: FastCode): Node {
  if (node.kind !== "field") return annotatedNode(node, { fastCode });
  // A field must stay outermost, and its marks count at the root of a call, so it carries the code.
  const { inner, marks, traits, decode, encode } = node;
  return define<FieldNode>(
    { kind: "field", role: "widening", inner, marks, traits, decode, encode, fastCode },
    [inner],
  );
}
