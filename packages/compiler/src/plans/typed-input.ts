import { hasRole, typedReadersOf, type Node } from "@twoway/core/internal";

/** Whether `decode` must first see if a value is typed already, and then leave it to the plain function. */
export function watchesForTyped(node: Node): boolean {
  if (hasRole(node, "choice")) return typedReadersOf(node).length > 0;
  return !!node.isTyped && node.kind !== "quoted";
}
