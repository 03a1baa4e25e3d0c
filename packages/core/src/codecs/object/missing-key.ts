import { absentKey } from "../../issues/catalogue/keys.js";
import type { Message } from "../../issues/issue.js";
import type { AnnotatedNode, FAILED, Node } from "../../model/node.js";
import type { Run } from "../../model/run.js";

/** The message for an absent key, from a `withMessage` among a codec's wrappers or after a pipe. */
export const missingMessageOf = (node: Node): Message | undefined =>
  (node as AnnotatedNode).message?.missing() ??
  (node.role && node.children().map(missingMessageOf).find(Boolean));

/** Reports the key being visited as absent. `others` are the keys that might be meant for it. */
export function missingKey(node: Node, run: Run, others?: () => string[]): typeof FAILED {
  const report = absentKey(run.keys[run.depth - 1] as string, others);
  report.ownMessage = missingMessageOf(node);
  return run.fail(node, report);
}
