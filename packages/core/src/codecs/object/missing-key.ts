import { absentKey } from "../../issues/catalogue/keys.js";
import type { Message } from "../../issues/issue.js";
import type { AnnotatedNode, FAILED, Node } from "../../model/node.js";
import type { Run } from "../../model/run.js";

/** The message that a `withMessage` among a codec's wrappers has for an absent key. */
export const missingMessageOf = (node: Node): Message | undefined =>
  (node as AnnotatedNode).message?.missing() ??
  (node.role && missingMessageOf(node.children()[0]!));

/** Reports the key being visited as absent. `others` are the keys that might be meant for it. */
export function missingKey(node: Node, run: Run, others?: () => string[]): typeof FAILED {
  const report = absentKey(run.keys[run.depth - 1] as string, others);
  report.ownMessage = missingMessageOf(node);
  return run.fail(node, report);
}
