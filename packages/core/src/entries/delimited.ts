// Reads a list or an object that is written in one value: `ids=1|2`, `at=x,1,y,2`.
import type { Expectation } from "./expectation.js";
import { emptySlot, type Slot } from "./slot.js";

/**
 * The slot as if each item had come under a key of its own. A slot that is spelled in another way,
 * or that the codec reads as one value, is returned unchanged.
 */
export function splitDelimited(slot: Slot, expected: Expectation, delimiter: string): Slot {
  const { values } = slot;
  if (slot.listed || slot.below.length) return slot;
  if (!values.every((value) => typeof value === "string")) return slot;
  const items = values.flatMap((value) => (value ? value.split(delimiter) : []));
  if (items.length < 2 && expected.scalars.length) return slot;
  // A bare `ids[]` is the spelling of an empty list.
  if (expected.lists.length)
    return { values: items.length ? items : [null], below: [], listed: true };

  const takesMembers = expected.objects.length + expected.records.length > 0;
  if (!takesMembers || !items.length || items.length % 2) return slot;
  const members = emptySlot();
  for (let at = 0; at < items.length; at += 2) {
    members.below.push([`[${items[at]}]`, items[at + 1] as string]);
  }
  return members;
}
