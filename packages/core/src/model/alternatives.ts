import { DefinitionError } from "./definition-error.js";
import type { Node } from "./node.js";

const MOST_ALTERNATIVES = 20_000;

/**
 * The codecs that stand for one and the same value, to be iterated while it grows. A generic
 * function that calls itself with no container in between makes new ones without end.
 */
export class Alternatives extends Set<Node> {
  override add(node: Node): this {
    if (this.size < MOST_ALTERNATIVES) return super.add(node);
    throw new DefinitionError("lazy: the codec unfolds without end, and never reaches a value");
  }
}
