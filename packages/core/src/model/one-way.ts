// What the operations ask of a codec that holds a one-way step. The step brings the answers, so
// that a bundle without one does not pay for them.
import type { Node } from "./node.js";
import type { Run } from "./run.js";
import { partWith } from "./traits-of.js";
import { ONE_WAY } from "./traits.js";

export interface OneWay {
  /**
   * Throws a `TypeError` with the path of the step. With `checking`, only the typed side is needed,
   * which a `pipe` has from its second codec.
   */
  readonly refuse: (root: Node, where: string, checking?: boolean) => void;
  /** `complete`, with no trip through the wire. */
  readonly complete: (codec: Node, input: unknown, run: Run) => unknown;
  /** The step, with `change` applied to its children. */
  readonly rebuild: (change: (child: Node) => Node) => Node;
}

/** The nearest one-way step in a codec, if it has any. */
export function oneWayIn(node: Node): OneWay | undefined {
  return partWith(node, ONE_WAY, "oneWay")?.oneWay;
}
