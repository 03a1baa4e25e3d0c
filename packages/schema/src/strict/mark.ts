import type { Node } from "@twoway/core/internal";

/** Set on the codec that `forStrictOutput` gives, so that its schema keeps to what strict modes take. */
export const STRICT_OUTPUT: unique symbol = /*#__PURE__*/ Symbol.for("twoway.strictOutput");

export function isStrictOutput(node: Node): boolean {
  if (STRICT_OUTPUT in node) return true;
  return (node.kind === "annotated" || node.kind === "rules") && isStrictOutput(node.inner);
}
