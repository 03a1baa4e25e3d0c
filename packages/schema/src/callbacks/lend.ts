// A live callback runs in place of a snapshot's that counts as the same.
import { childrenOf, walk, type Node } from "@twoway/core/internal";
import { absenceOf, roleOf } from "./absent.js";
import { conversionCode, stepCode, type Code } from "./callbacks.js";
import { fingerprintOf } from "./fingerprint.js";

/** A codec's live callbacks, by fingerprint and by role. */
export function lentBy(root: Node): Map<string, unknown> {
  const lent = new Map<string, unknown>();
  function lend(owner: string, { id, callbacks }: Code): void {
    callbacks.forEach((callback, index) => {
      if (absenceOf(callback)) return;
      for (const key of [fingerprintOf(callback), roleOf(owner, id, index)])
        if (key) lent.set(key, callback);
    });
  }

  for (const node of walk([root], childrenOf)) {
    if (node.kind === "rules") for (const step of node.steps) lend(step.name, stepCode(step));
    else if (node.kind === "tagged") lend("tagged", { id: undefined, callbacks: [node.tagOf] });
    else if (node.kind === "convert") {
      const { name, Class } = node.conversion;
      const code = conversionCode(node);
      // A class cannot be called.
      if (!Class || code.callbacks[0] !== Class) lend(name, code);
    }
  }
  return lent;
}
