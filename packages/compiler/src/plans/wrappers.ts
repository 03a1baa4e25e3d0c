// The wrappers that the plans look through.
import { hasRole, keepsWire, layersOf, unwrap, type Node } from "@twoway/core/internal";

const isAnnotation = (node: Node): boolean => node.kind === "annotated";

/** The codec under any descriptions. */
export const bare = (codec: Node): Node =>
  isAnnotation(codec) ? unwrap(codec, isAnnotation) : codec;

/** The codecs from `codec` down to the first that does not just hand its wire value on to another. */
export const wrappersOf = (codec: Node): Node[] => layersOf(codec, keepsWire);

/** Whether the reader goes into parts of this codec's value, and so may note issues inside it. */
export function hasParts(codec: Node): boolean {
  return !hasRole(unwrap(codec, keepsWire), "scalar", "opaque", "quoting");
}
