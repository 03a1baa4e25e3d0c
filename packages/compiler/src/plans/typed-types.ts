import {
  ANY_JSON,
  ARRAY,
  BOOLEAN,
  hasRole,
  keepsTyped,
  NULL,
  NUMBER,
  OBJECT,
  OTHER,
  STRING,
  walkAlternatives,
  wireTypeOf,
  wireTypes,
  type Node,
  type NodeAs,
  type NodeOf,
} from "@twoway/core/internal";
import { CONVERSIONS } from "./conversion-facts.js";

/** The typed values that a node takes itself, beside those of the codecs to which it hands them. */
function ownTypes(node: Node): number {
  switch (node.kind) {
    case "string":
    case "decimal":
      return STRING;
    case "number":
    case "int":
    case "bigint":
      return NUMBER;
    case "boolean":
      return BOOLEAN;
    case "enum":
      return node.entries.reduce((types, entry) => types | wireTypeOf(entry.typed), 0);
    case "array":
    case "tuple":
      return ARRAY;
    case "object":
      return OBJECT;
    case "record":
      return node.typed === "map" ? OTHER : OBJECT;
    case "json":
    case "unknown":
    case "file":
      return ANY_JSON | OTHER;
    case "convert":
      if (node.conversion.catches) return wireTypes(node.base, "decode");
      return { object: OBJECT, other: OTHER, any: ANY_JSON | OTHER }[
        CONVERSIONS[node.conversion.name].typed
      ];
    case "nullable":
      return NULL;
    default:
      node satisfies
        NodeAs<"choice" | "transparent" | "quoting"> | NodeOf<"never" | "fallback" | "field">;
      return 0;
  }
}

/** The bits of `wireTypeOf` for every typed value that a codec may take, and perhaps more. */
export function typedTypes(root: Node): number {
  let types = 0;
  walkAlternatives([root], (node) => {
    types |= ownTypes(node);
    return (keepsTyped(node) || hasRole(node, "choice")) && node.children();
  });
  return types;
}
