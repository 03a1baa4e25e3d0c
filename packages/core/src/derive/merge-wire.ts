// RFC 7396 on wire values, with the codec to say where `null` is a value and which member is meant.
import { codecAt, codecsAt, fieldAt, shapesOf, type Shape } from "./wire-shapes.js";
import type { Fields } from "../model/layout.js";
import type { Node } from "../model/node.js";
import { isModifier, unwrap } from "../model/unwrap.js";
import { NULL, wireTypes } from "../model/wire-types.js";
import { inOrder } from "../values/key-order.js";
import { getOwn, isPlainObject, objectFrom } from "../values/objects.js";

/** `json` and `unknown` take `null` too, but in them it removes, as the RFC says. */
export function setsNull(codec: Node): boolean {
  const node = unwrap(codec, (wrapper) => isModifier(wrapper) && wrapper.kind !== "nullable");
  if (node.kind === "nullable") return true;
  return node.kind !== "json" && node.kind !== "unknown" && !!(wireTypes(node, "encode") & NULL);
}

/** A tag lies no deeper than this, and merging all levels at each level would be quadratic. */
const TAG_DEPTH = 3;

/** Enough of the outcome to read its tags. */
function roughly(old: unknown, change: unknown, depth: number): unknown {
  if (!depth || !isPlainObject(old) || !isPlainObject(change)) return change;
  const merged = Object.entries(change).map(
    ([key, item]) => [key, roughly(getOwn(old, key), item, depth - 1)] as const,
  );
  return objectFrom([...Object.entries(old), ...merged]);
}

/** The shapes that read the most of the keys that a patch sets. */
function closest(shapes: readonly Shape[], change: Fields): Shape[] {
  const keys = Object.keys(change).filter((key) => change[key] !== null);
  const counts = shapes.map((shape) => keys.filter((key) => codecAt(shape, key)).length);
  const most = Math.max(...counts);
  return shapes.filter((_, index) => counts[index] === most);
}

/**
 * `old` with `change` merged in. Where that makes it another member of a union, the keys that only
 * the former member declares go. `keepsNull` makes `null` a value in `unknown` too.
 */
export function mergeWire(
  codecs: readonly Node[],
  old: unknown,
  change: unknown,
  keepsNull: boolean,
): unknown {
  if (!isPlainObject(change)) return change;
  const before = isPlainObject(old) ? old : {};
  const former = shapesOf(codecs, before).shapes;
  const outcome = roughly(before, change, TAG_DEPTH) as Fields;
  const shapes = closest(shapesOf(codecs, outcome).shapes, change);
  const isStale = (key: string): boolean =>
    !shapes.some((shape) => (shape.kind === "object" ? fieldAt(shape, key) : true)) &&
    former.some((shape) => fieldAt(shape, key));
  const members = new Map(Object.entries(before).filter(([key]) => !isStale(key)));
  for (const [key, item] of Object.entries(change)) {
    const readers = codecsAt(shapes, key);
    const isValue = (codec: Node): boolean =>
      setsNull(codec) || (keepsNull && codec.kind === "unknown");
    if (item === null && !readers.some(isValue)) members.delete(key);
    else members.set(key, mergeWire(readers, members.get(key), item, keepsNull));
  }
  const merged = objectFrom(members);
  const isMap = shapes.some((shape) => shape.kind === "record" && shape.typed === "map");
  return isMap ? inOrder(merged, [...members.keys()]) : merged;
}
