import type { NodeAs } from "./kinds.js";
import type { Layout, ResolvedField } from "./layout.js";
import type { Node } from "./node.js";
import type { PathKey } from "../issues/issue.js";

/** The field with a property name. */
export const fieldNamed = (layout: Layout | undefined, name: unknown): ResolvedField | undefined =>
  layout?.fields.find((field) => field.name === name);

/** The field that reads a key, preceded by the inline fields that contain it, outermost first. */
export function fieldsOn(layout: Layout, key: string): ResolvedField[] {
  const field = layout.byWireKey.get(key);
  return field ? [field, ...(field.inline ? fieldsOn(field.inline, key) : [])] : [];
}

/** The codec that reads a key of an object: a field's, or else `rest` unless the key is reserved. */
export const codecOn = (layout: Layout, rest: Node | undefined, key: string): Node | undefined =>
  layout.reserved.has(key) ? fieldsOn(layout, key).at(-1)?.codec : rest;

/** The codec with which a container reads the part at a key or an index of its wire value. */
export function partAt(node: Node, key: PathKey): Node | undefined {
  const isIndex = typeof key === "number";
  switch (node.kind) {
    case "array":
      return isIndex ? node.item : undefined;
    case "tuple":
      return isIndex ? (node.items[key] ?? node.rest) : undefined;
    case "record":
      return isIndex ? undefined : node.value;
    case "object":
      return isIndex ? undefined : codecOn(node.layout(), node.settings.rest, key);
    default:
      node satisfies Exclude<Node, NodeAs<"container">>;
      return undefined;
  }
}
