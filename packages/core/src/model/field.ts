import { define, nodeOf } from "./define.js";
import type { Marks } from "./layout.js";
import type { FieldNode, Node } from "./node.js";
import { CALLBACK, DEFAULTS } from "./traits.js";

/**
 * An object reads the marks itself. The `decode` and `encode` here run only for a field at the root
 * of a call.
 */
export function fieldNode(inner: Node, marks: Marks): FieldNode {
  const { default: filler, optional } = marks;
  filler?.check(inner);
  return define<FieldNode>(
    {
      kind: "field",
      role: "widening",
      inner,
      marks,
      traits: filler ? DEFAULTS | (typeof filler.value === "function" ? CALLBACK : 0) : 0,
      decode(wire, run) {
        if (filler && (wire === undefined || (wire === null && filler.onNull))) {
          return filler.typed(inner, run);
        }
        return optional && wire === undefined ? wire : inner.decode(wire, run);
      },
      encode(value, run) {
        if (value !== undefined || (filler ? run.validating : !optional)) {
          return inner.encode(value, run);
        }
        return filler?.wire(inner, run);
      },
    },
    [inner],
  );
}

/** Adds marks to a codec or field. */
export function mark(codec: unknown, where: string, marks: Marks): FieldNode {
  const node = nodeOf(codec, where);
  return node.kind === "field"
    ? fieldNode(node.inner, { ...node.marks, ...marks })
    : fieldNode(node, marks);
}

/** Wraps a codec. Field modifiers stay outermost, which is why modifiers nest in any order. */
export function modify(codec: unknown, where: string, wrap: (inner: Node) => Node): Node {
  const node = nodeOf(codec, where);
  return node.kind === "field" ? fieldNode(wrap(node.inner), node.marks) : wrap(node);
}
