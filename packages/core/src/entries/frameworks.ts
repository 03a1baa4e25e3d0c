// Fields that a framework adds to a form, and that are no data.
import type { Members } from "./members.js";
import { emptySlot, type Slot } from "./slot.js";

/** React sends the server action that a form is for under keys that start with this. */
const ACTION = "$ACTION_";

/**
 * Takes those fields out of an object's slots. Spring sends `_tags` beside a checkbox or a multiple
 * select named `tags`, so that a control with nothing chosen is still known to be on the form.
 */
export function applyFrameworkFields(slots: Map<string, Slot>, members: Members): void {
  for (const key of slots.keys()) {
    if (members.find(key, false) !== undefined) continue;
    if (key.startsWith(ACTION)) slots.delete(key);
    const marked = key[0] === "_" ? members.find(key.slice(1), false) : undefined;
    if (marked === undefined) continue;
    const { lists, booleans } = members.inside(marked);
    if (!lists.length && !booleans) continue;
    slots.delete(key);
    const cleared = lists.length ? { listed: true } : { values: ["false"] };
    if (!slots.has(marked)) slots.set(marked, { ...emptySlot(), ...cleared });
  }
}
