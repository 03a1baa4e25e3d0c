import { mapChildren, mapDeclared } from "../rebuild.js";
import { enumNode } from "../../codecs/enum.js";
import { hasRole } from "../../model/kinds.js";
import type { Node } from "../../model/node.js";
import { remembered } from "../../model/remembered.js";
import { isModifier } from "../../model/unwrap.js";

const asEnum: (node: Node) => Node = /*#__PURE__*/ remembered((node) => {
  if (node.kind !== "enum") return isModifier(node) ? mapChildren(node, asEnum) : node;
  return node.literal ? enumNode({ ...node, literal: false }) : node;
});

/**
 * The codec with its own objects' literal fields as enums. What is merged into every member of a union
 * tells none apart, and `union` refuses members whose literals are the same.
 */
export const withoutLiterals: (node: Node) => Node = /*#__PURE__*/ remembered((node) => {
  if (node.kind === "object") return mapDeclared(node, asEnum, node.settings.rest);
  return isModifier(node) || hasRole(node, "choice") ? mapChildren(node, withoutLiterals) : node;
});
