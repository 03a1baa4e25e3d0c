import { reportAbort } from "../model/call.js";
import type { Node } from "../model/node.js";
import type { Run } from "../model/run.js";

/** The most async rules that run at once. Input may ask for any number of them. */
export const MOST_WAITING = 1000;

/** Runs the async rules that decoding queued, and adds their issues and warnings to the run. */
export async function awaitRules(node: Node, run: Run): Promise<void> {
  if (!run.pending) return;
  try {
    for (let at = 0; at < run.pending.length && !run.full; at += MOST_WAITING) {
      const batch = run.pending.slice(at, at + MOST_WAITING).map((rule) => rule());
      for (const draft of (await Promise.all(batch)).flat()) {
        if (draft.advisory) run.warn(draft);
        else run.issues.push(draft);
      }
    }
  } catch (error) {
    reportAbort(error, node, run);
  }
}
