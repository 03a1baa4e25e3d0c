import { Alternatives } from "./alternatives.js";
import type { Node } from "./node.js";

/**
 * The codec under the wrappers that change neither side's shape: rules, `secret`, annotations and
 * `lazy`, which it resolves.
 */
export function unwrap(codec: Node): Node {
  const seen = new Alternatives();
  let node = codec;
  while (!seen.has(node)) {
    seen.add(node);
    if (node.kind === "lazy") node = node.target();
    else if (node.kind === "rules" || node.kind === "secret" || node.kind === "annotated") {
      node = node.inner;
    }
  }
  return node;
}
