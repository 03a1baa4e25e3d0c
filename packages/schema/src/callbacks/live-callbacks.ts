// Collects the callbacks that can run in place of a snapshot's matching placeholders.
import { childrenOf, walk, type Node } from "@twoway/core/internal";
import { absenceOf, idKeyOf } from "./absent.js";
import { conversionCode, stepCode, type UserCode } from "./callbacks.js";
import { fingerprintOf } from "./fingerprint.js";

/** A codec's live callbacks, by fingerprint and by `idKeyOf`. */
export function liveCallbacksOf(root: Node): Map<string, unknown> {
  const substitutes = new Map<string, unknown>();
  function add(owner: string, { id, callbacks }: UserCode): void {
    callbacks.forEach((callback, index) => {
      if (absenceOf(callback)) return;
      for (const key of [fingerprintOf(callback), idKeyOf(owner, id, index)])
        if (key) substitutes.set(key, callback);
    });
  }

  for (const node of walk([root], childrenOf)) {
    if (node.kind === "rules") {
      for (const step of node.steps.map((own) => own.warnsOf ?? own))
        add(step.name, stepCode(step));
    } else if (node.kind === "tagged") add("tagged", { id: undefined, callbacks: [node.tagOf] });
    else if (node.kind === "convert") {
      const { name, Class } = node.conversion;
      const code = conversionCode(node);
      // A class cannot be called.
      if (!Class || code.callbacks[0] !== Class) add(name, code);
    }
  }
  return substitutes;
}
