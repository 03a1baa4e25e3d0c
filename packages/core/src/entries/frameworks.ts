// Fields that a framework adds to a form, and that are no data.
import type { KeyMatcher } from "./key-matcher.js";
import { emptySlot, type Slot } from "./slot.js";

/** React sends the server action that a form is for under keys that start with this. */
const ACTION = "$ACTION_";

/**
 * Removes the frameworks' fields from an object's slots. Spring sends `_tags` beside a checkbox or
 * a multiple select named `tags`, so that a control with nothing chosen is still known to be on the
 * form.
 */
export function applyFrameworkFields(slots: Map<string, Slot>, matcher: KeyMatcher): void {
  for (const key of slots.keys()) {
    if (matcher.find(key, false) !== undefined) continue;
    if (key.startsWith(ACTION)) slots.delete(key);
    const marked = key[0] === "_" ? matcher.find(key.slice(1), false) : undefined;
    if (marked === undefined) continue;
    const { lists, booleans } = matcher.inside(marked);
    if (!lists.length && !booleans) continue;
    slots.delete(key);
    const cleared = lists.length ? { listed: true } : { values: ["false"] };
    if (!slots.has(marked)) slots.set(marked, { ...emptySlot(), ...cleared });
  }
}
