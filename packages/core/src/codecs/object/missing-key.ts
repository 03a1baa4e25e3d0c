import { absentKey } from "../../issues/catalogue/keys.js";
import type { FAILED, Node } from "../../model/node.js";
import type { Run } from "../../model/run.js";

/** Reports the key being visited as absent. `others` are the keys that might be meant for it. */
export function missingKey(node: Node, run: Run, others?: () => string[]): typeof FAILED {
  return run.fail(node, absentKey(run.keys[run.depth - 1] as string, others));
}
