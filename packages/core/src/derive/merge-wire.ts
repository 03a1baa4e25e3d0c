// RFC 7396 on wire values. The codec says where `null` is a value, and which member of a union is
// meant.
import {
  codecAt,
  codecsAt,
  fieldAt,
  wireContainersOf,
  type WireContainer,
} from "./wire-containers.js";
import type { Fields } from "../model/layout.js";
import type { Node } from "../model/node.js";
import { isModifier, unwrap } from "../model/unwrap.js";
import { NULL, wireTypes } from "../model/wire-types.js";
import { inOrder } from "../values/key-order.js";
import { getOwn, isPlainObject, objectFrom } from "../values/objects.js";

/**
 * Whether `null` in a patch sets the value, and does not remove the key. `json` and `unknown`
 * accept `null` too, but there it removes, as the RFC says.
 */
export function setsNull(codec: Node): boolean {
  const node = unwrap(codec, (wrapper) => isModifier(wrapper) && wrapper.kind !== "nullable");
  if (node.kind === "nullable") return true;
  return node.kind !== "json" && node.kind !== "unknown" && !!(wireTypes(node, "encode") & NULL);
}

/** A tag lies no deeper than this, and merging all levels at each level would be quadratic. */
const TAG_DEPTH = 3;

/** Merges only the top `depth` levels, which is enough to read the result's tags. */
function mergeTopLevels(old: unknown, change: unknown, depth: number): unknown {
  if (!depth || !isPlainObject(old) || !isPlainObject(change)) return change;
  const merged = Object.entries(change).map(
    ([key, item]) => [key, mergeTopLevels(getOwn(old, key), item, depth - 1)] as const,
  );
  return objectFrom([...Object.entries(old), ...merged]);
}

/** The containers that read the most of the keys that a patch sets. */
function closest(containers: readonly WireContainer[], change: Fields): WireContainer[] {
  const keys = Object.keys(change).filter((key) => change[key] !== null);
  const counts = containers.map(
    (container) => keys.filter((key) => codecAt(container, key)).length,
  );
  const most = Math.max(...counts);
  return containers.filter((_, index) => counts[index] === most);
}

/**
 * `old` with `change` merged in. If the result is another member of a union, the keys that only the
 * former member declares are removed. `keepsNull` makes `null` a value in `unknown` too.
 */
export function mergeWire(
  codecs: readonly Node[],
  old: unknown,
  change: unknown,
  keepsNull: boolean,
): unknown {
  if (!isPlainObject(change)) return change;
  const before = isPlainObject(old) ? old : {};
  const former = wireContainersOf(codecs, before).containers;
  const outcome = mergeTopLevels(before, change, TAG_DEPTH) as Fields;
  const containers = closest(wireContainersOf(codecs, outcome).containers, change);
  const isStale = (key: string): boolean =>
    !containers.some((container) =>
      container.kind === "object" ? fieldAt(container, key) : true,
    ) && former.some((container) => fieldAt(container, key));
  const members = new Map(Object.entries(before).filter(([key]) => !isStale(key)));
  for (const [key, item] of Object.entries(change)) {
    const readers = codecsAt(containers, key);
    const isValue = (codec: Node): boolean =>
      setsNull(codec) || (keepsNull && codec.kind === "unknown");
    if (item === null && !readers.some(isValue)) members.delete(key);
    else members.set(key, mergeWire(readers, members.get(key), item, keepsNull));
  }
  const merged = objectFrom(members);
  const isMap = containers.some(
    (container) => container.kind === "record" && container.typed === "map",
  );
  return isMap ? inOrder(merged, [...members.keys()]) : merged;
}
