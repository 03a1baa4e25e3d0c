// The error for an operation that needs the direction which a one-way step lacks.
import { formatPath } from "../../issues/format-path.js";
import type { PathKey } from "../../issues/issue.js";
import { DefinitionError } from "../../model/definition-error.js";
import type { Node } from "../../model/node.js";
import { traitsOf } from "../../model/traits-of.js";
import { ONE_WAY } from "../../model/traits.js";
import { walk } from "../../model/walk.js";

/** Stands for any index of an array, and any key of a record. */
const ANY = "*";

export function oneWayError(
  where: string,
  path: readonly PathKey[],
  checking?: boolean,
): DefinitionError {
  const shown = formatPath(path).replaceAll(`["${ANY}"]`, `[${ANY}]`);
  const step = `the one-way step at ${path.length ? shown : "the root"}`;
  return new DefinitionError(
    checking
      ? `${where}: ${step} cannot check a typed value; pipe it into a codec that can`
      : `${where}: ${step} cannot be written; use custom, which converts both ways`,
  );
}

/** A codec's children, each with the property that holds its value where that is a part. */
function partsOf(node: Node): [child: Node, key?: PathKey][] {
  if (node.kind === "object") {
    const named = node.layout().fields.map(({ codec, name }): [Node, PathKey] => [codec, name]);
    return [...named, ...node.children().map((child): [Node, PathKey] => [child, ANY])];
  }
  const isList = node.kind === "array" || node.kind === "record";
  return node.children().map((child, index) => {
    if (node.kind === "tuple") return [child, index < node.items.length ? index : ANY];
    return isList ? [child, ANY] : [child];
  });
}

/** The codecs that hold one-way steps, and yet can check every typed value. */
const checkable = /*#__PURE__*/ new WeakSet<Node>();

export function refuse(root: Node, where: string, checking?: boolean): void {
  if (checking && checkable.has(root)) return;
  const paths = new Map<Node, PathKey[]>([[root, []]]);
  walk([root], (node) => {
    const path = paths.get(node)!;
    // Keys are compared as they are written, so even a check needs both directions of a key.
    if (node.kind === "record" && traitsOf(node.key) & ONE_WAY)
      throw oneWayError(where, [...path, ANY]);
    const next = node.kind === "convert" && checking && node.conversion.next;
    if (node.oneWay && !next) throw oneWayError(where, path, checking);
    const parts: [Node, PathKey?][] = next ? [[next]] : partsOf(node);
    return parts.flatMap(([child, key]) => {
      if (!paths.has(child)) paths.set(child, key === undefined ? path : [...path, key]);
      return traitsOf(child) & ONE_WAY ? child : [];
    });
  });
  checkable.add(root);
}
