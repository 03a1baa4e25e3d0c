// Looking through the codecs that stand around another.
import { unwrap, type Node, type ObjectNode } from "@twoway/core/internal";

/** The codec under any descriptions. */
export function bare(codec: Node): Node {
  return codec.kind === "annotated" ? bare(codec.inner) : codec;
}

/** The codecs from `codec` down to the first that does not just hand an object on to another. */
export function wrappersOf(codec: Node): Node[] {
  const chain = [codec];
  // The bound ends a `lazy` that leads nowhere.
  for (let node = codec; chain.length < 100; chain.push(node)) {
    if (node.kind === "lazy") node = node.target();
    else if (node.kind === "convert") node = node.base;
    else if ("inner" in node && node.kind !== "quoted") node = node.inner;
    else break;
  }
  return chain;
}

/** The object that reads and writes a codec's wire value, where that is always one and the same. */
export function objectUnder(codec: Node): ObjectNode | undefined {
  const seen = new Set<Node>();
  let node = unwrap(codec);
  while ((node.kind === "convert" || node.kind === "fallback") && !seen.has(node)) {
    seen.add(node);
    node = unwrap(node.kind === "convert" ? node.base : node.inner);
  }
  return node.kind === "object" ? node : undefined;
}

/** Whether the reader goes into parts of this codec's value, and so may note issues inside it. */
export function hasParts(codec: Node): boolean {
  return /^(array|tuple|record|object|union|tagged|lazy)$/.test(wrappersOf(codec).at(-1)!.kind);
}
