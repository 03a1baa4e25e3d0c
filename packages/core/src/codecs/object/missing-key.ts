import { quote } from "../../issues/describe-value.js";
import type { FAILED, Node } from "../../model/node.js";
import type { Run } from "../../model/run.js";

/** Reports the key being visited as absent. `others` are the keys that might be meant for it. */
export function missingKey(node: Node, run: Run, others?: () => string[]): typeof FAILED {
  const key = run.keys[run.depth - 1] as string;
  const expected = `the key ${quote(key)}`;
  const message = `expected ${expected}, but it is missing`;
  return run.fail(node, { code: "missing", expected, message, nearMiss: others && [key, others] });
}
