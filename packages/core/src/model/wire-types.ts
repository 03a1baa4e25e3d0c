// Which JSON types a codec reads and writes, as bits.
import type { NodeAs } from "./kinds.js";
import type { Direction, Node, NodeOf } from "./node.js";
import { innerOf, keepsWire } from "./unwrap.js";
import { walkAlternatives } from "./walk.js";
import { isObject } from "../values/objects.js";

export const STRING = 1;
export const NUMBER = 2;
export const BOOLEAN = 4;
export const NULL = 8;
export const ARRAY = 16;
export const OBJECT = 32;
/** What is no JSON at all, such as a form's file. */
export const OTHER = 64;
export const ANY_JSON = 63;

/** The bit for a wire value. */
export function wireTypeOf(wire: unknown): number {
  switch (typeof wire) {
    case "string":
      return STRING;
    case "number":
    case "bigint":
      return NUMBER;
    case "boolean":
      return BOOLEAN;
    default:
      return wire === null ? NULL : Array.isArray(wire) ? ARRAY : isObject(wire) ? OBJECT : OTHER;
  }
}

/** The types that a node takes itself, beside those of the codecs to which it hands its wire value. */
function ownTypes(node: Node, direction: Direction): number {
  const reading = direction === "decode";
  switch (node.kind) {
    case "string":
      return STRING;
    case "boolean":
      return BOOLEAN;
    case "number":
    case "int":
      return NUMBER;
    case "bigint":
      return reading ? NUMBER | STRING : node.name === "bigint" ? STRING : NUMBER;
    case "decimal":
      return reading ? NUMBER | STRING : NUMBER;
    case "enum":
      return node.entries.reduce((types, entry) => types | wireTypeOf(entry.wire), 0);
    case "array":
    case "tuple":
      return ARRAY;
    case "object":
    case "record":
    case "tagged":
      return OBJECT;
    case "unknown":
    case "json":
      return node.beyondJson ? ANY_JSON | OTHER : ANY_JSON;
    case "file":
      return OBJECT | OTHER;
    case "quoted":
      return STRING | (node.content === "scalar" ? wireTypes(node.inner, direction) & NULL : 0);
    case "nullable":
      return NULL;
    case "fallback":
      return reading ? ANY_JSON | OTHER : 0;
    default:
      node satisfies NodeAs<"transparent" | "converting"> | NodeOf<"never" | "union" | "field">;
      return 0;
  }
}

/** The children to which a codec hands the very wire value that it got. It resolves no getter. */
export function delegatesOf(node: Node): readonly Node[] | false {
  // Any other member gets the object without its tag.
  if (node.kind === "tagged") return !!node.otherwise && [node.otherwise];
  return keepsWire(node) ? [innerOf(node)] : "members" in node && node.members;
}

/**
 * The types that a codec may read (without `coerce`), or may write to text. It resolves `lazy`,
 * but no getter.
 */
export function wireTypes(root: Node, direction: Direction): number {
  let types = 0;
  for (const node of walkAlternatives([root], delegatesOf)) types |= ownTypes(node, direction);
  return types;
}
