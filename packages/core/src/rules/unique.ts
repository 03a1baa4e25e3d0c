import { withEncodeCache } from "./comparisons.js";
import { comparableItems, comparesAsTyped, reportRepeats } from "./repeats.js";
import { makeRule, messageOf } from "./rule.js";
import { requireLeaves, typedLeaves } from "./typed-side.js";
import { repeatsIn } from "../formats/canonical.js";
import { repeatedItem } from "../issues/catalogue/keys.js";
import { AN_ARRAY } from "../issues/catalogue/types.js";
import type { Message } from "../issues/issue.js";
import { FAILED, type Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import type { RuleAlsoFor } from "../types/codec.js";
import { once } from "../values/once.js";

/**
 * The items' wire values. If no list codec can encode them, as under `custom`, the items
 * themselves.
 */
function wiresOf(leaves: readonly Node[], items: unknown[], run: Run): readonly unknown[] {
  for (const leaf of leaves) {
    const isList = leaf.kind === "array" || leaf.kind === "tuple";
    const wires = isList && comparableItems(leaf, items, run);
    if (wires) return wires;
  }
  return items;
}

/**
 * No two items of an array are equal on the wire. Key order and a number's spelling do not count.
 *
 * @example
 * t.is(t.array(t.int).with(t.unique()), [1, 2, 1]); // => false
 */
export function unique(message?: Message): RuleAlsoFor<readonly unknown[] | null, "any array"> {
  const ownMessage = messageOf("unique", message);
  return makeRule("unique", {}, (codec) => {
    const known = typedLeaves(codec, false);
    requireLeaves("unique", known, ["array", "tuple"], "arrays");
    const leaves = once(() => typedLeaves(codec, true));
    const pure = known.every((leaf) => leaf.kind === "array" && comparesAsTyped(leaf.item));
    return {
      ...(pure && { test: (items: unknown[] | null) => !items || !!repeatsIn(items).next().done }),
      aroundEncode: withEncodeCache,
      apply(items: unknown, run, node) {
        if (items == null || (run.trusted && !pure)) return items;
        if (!Array.isArray(items)) return run.mismatch(node, AN_ARRAY, items);
        const wires = items.length > 1 ? wiresOf(leaves(), items, run) : [];
        const report = (first: number) => ({ ...repeatedItem("unique", first), ownMessage });
        return reportRepeats({ items, wires, report }, run, node) ? FAILED : items;
      },
    };
  });
}
