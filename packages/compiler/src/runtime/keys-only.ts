import {
  define,
  recordNode,
  type LeafNode,
  type Node,
  type RecordNode,
} from "@twoway/core/internal";

/** The same record, but one that transforms its keys alone and leaves each value as it is. */
export function keysOnly({ key, typed }: RecordNode): Node {
  const same = (value: unknown): unknown => value;
  return recordNode(key, define<LeafNode>({ kind: "unknown", decode: same, encode: same }), typed);
}
