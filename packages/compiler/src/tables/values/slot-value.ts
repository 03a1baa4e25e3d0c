import type { ObjectTable } from "../object-table.js";
import * as slots from "../slots.js";
import type { Table } from "../table.js";

/** Whether a slot alone shows that a value is good, and is the same on the wire and when typed. */
export function fitsAsItIs(
  object: ObjectTable,
  index: number,
  flags: number,
  value: unknown,
): boolean {
  const form = flags & slots.FORM;
  const slot = object.start + index * slots.SLOT_SIZE;
  const { ints, doubles } = object.block;
  if (typeof value === "string") {
    if (flags & slots.LISTED_AS_TYPED) return slots.wordOf(ints, slot, object.refs, value) >= 0;
    if (form !== slots.TEXT) return slots.takesText(flags, doubles, slot, value);
    if (!slots.isWithinBounds(doubles, slot, value.length)) return false;
    const matches =
      flags & slots.FORMATTED && (object.refs[index * 2 + 1] as (text: string) => boolean);
    return !matches || matches(value);
  }
  if (typeof value !== "number") return form === slots.FLAG && typeof value === "boolean";
  const isOfForm =
    form === slots.INTEGER
      ? Number.isSafeInteger(value) && !Object.is(value, -0)
      : form === slots.DOUBLE && Number.isFinite(value);
  return isOfForm && slots.isWithinBounds(doubles, slot, value);
}

/** The table for any other value of the slot. */
export function slotTable(object: ObjectTable, index: number, flags: number): Table {
  const form = flags & slots.FORM;
  if (form === slots.OTHER) return object.refs[index * 2 + 1] as Table;
  if (form !== slots.LISTED) return object.tableAt(index);
  return (object.refs[index * 2 + 1] ??= object.tableAt(index)) as Table;
}
