// Which JSON types a codec reads and writes, as bits.
import { Alternatives } from "./alternatives.js";
import type { Direction, Node } from "./node.js";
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

/**
 * The types that a codec may read (without `coerce`), or may write to text. It resolves `lazy`,
 * but no getter.
 */
export function wireTypes(root: Node, direction: Direction): number {
  const reading = direction === "decode";
  const seen = new Alternatives([root]);
  let types = 0;
  for (const node of seen) {
    switch (node.kind) {
      case "string":
        types |= STRING;
        break;
      case "boolean":
        types |= BOOLEAN;
        break;
      case "number":
      case "int":
        types |= NUMBER;
        break;
      case "bigint":
        types |= reading ? NUMBER | STRING : node.name === "bigint" ? STRING : NUMBER;
        break;
      case "decimal":
        types |= reading ? NUMBER | STRING : NUMBER;
        break;
      case "enum":
        for (const entry of node.entries) types |= wireTypeOf(entry.wire);
        break;
      case "array":
      case "tuple":
        types |= ARRAY;
        break;
      case "object":
      case "record":
        types |= OBJECT;
        break;
      case "unknown":
      case "json":
        types |= ANY_JSON;
        break;
      case "file":
        types |= OBJECT | OTHER;
        break;
      case "never":
        break;
      case "quoted":
        types |= STRING;
        if (node.content === "scalar") types |= wireTypes(node.inner, direction) & NULL;
        break;
      case "tagged":
        types |= OBJECT;
        if (node.otherwise) seen.add(node.otherwise);
        break;
      case "union":
        for (const member of node.members) seen.add(member);
        break;
      case "lazy":
        seen.add(node.target());
        break;
      case "convert":
        seen.add(node.base);
        break;
      default:
        if (node.kind === "nullable") types |= NULL;
        if (node.kind === "fallback" && reading) types |= ANY_JSON | OTHER;
        seen.add(node.inner);
    }
  }
  return types;
}
