import { isObject, type Fields, type ResolvedField } from "@twoway/core/internal";
import { writeBoolean, writeNull, writePlainly, writeSpread, writeValue } from "./value.js";
import type { ObjectTable } from "../object-table.js";
import * as slots from "../slots.js";
import type { OBJECT, Table, TableOf, TAGGED } from "../table.js";
import { inheritedField, undeclaredKeys } from "../values/fields.js";
import { writeWord } from "../words.js";
import { isIndex } from "../../plans/objects.js";
import { giveUp } from "../../runtime/give-up.js";
import type { Call } from "../../runtime/transform/call.js";
import { labelOf } from "../../runtime/transform/members.js";
import { madeDefault } from "../../runtime/transform/parts.js";
import { writeJson, writeKey } from "../../runtime/write/any-json.js";
import { writeDouble } from "../../runtime/write/doubles.js";
import { writeInteger } from "../../runtime/write/integers.js";
import { bytes, view } from "../../runtime/write/buffer.js";
import { close, endItem } from "../../runtime/write/output.js";
import { writeRaw, writeString } from "../../runtime/write/strings.js";

/** The `Input` to write for a field that is absent and not optional. */
function defaultInput(field: ResolvedField, depth: number, call: Call): unknown {
  const { value } = field.default ?? giveUp();
  return typeof value === "function" ? madeDefault(field, depth, call) : value;
}

/** Whether `omitNulls` leaves a field's `null` out. Its rules still run. */
function omitsNull({ nullish, codec }: ResolvedField, depth: number, call: Call): boolean {
  if (!nullish) return false;
  if (codec.kind !== "nullable") call.accept(codec.encode(null, call.runAt(depth, false)));
  return true;
}

function writeKept(
  object: ObjectTable,
  at: number,
  owner: Fields,
  depth: number,
  call: Call,
): number {
  for (const key of undeclaredKeys(owner, object.reserved)) {
    // An array index would have to come before the fields that are written already.
    if (isIndex(key)) giveUp();
    at = writeKey(at, key);
    at = endItem(
      object.rest
        ? writeValue(object.rest, at, owner[key], depth, call)
        : writeJson(at, owner[key], "json", depth, call),
    );
  }
  return at;
}

/** Writes a value from its slot alone where it can, and else from its table. */
function writeSlotValue(
  object: ObjectTable,
  index: number,
  at: number,
  item: unknown,
  depth: number,
  call: Call,
): number {
  const { refs } = object;
  const { ints, doubles } = object.block;
  const slot = object.start + index * slots.SLOT_SIZE;
  const flags = ints[slot + slots.FLAGS]!;
  const form = flags & slots.FORM;
  if (item === null && flags & slots.NULLABLE) return writeNull(at);
  if (form === slots.TEXT) {
    if (typeof item === "string" && slots.isWithinBounds(doubles, slot, item.length)) {
      const matches = flags & slots.FORMATTED && (refs[index * 2 + 1] as (text: string) => boolean);
      return matches && !matches(item) ? giveUp() : writeString(at, item);
    }
  } else if (form === slots.OTHER) {
    return typeof item === "string" && slots.takesText(flags, doubles, slot, item)
      ? writeString(at, item)
      : writeValue(refs[index * 2 + 1] as Table, at, item, depth, call);
  } else if (form === slots.LISTED) {
    const word = slots.wordOf(ints, slot, refs, item);
    if (word >= 0) return writeWord(view, at, ints, doubles, word);
  } else if (form === slots.FLAG) return writeBoolean(at, item);
  else if (typeof item === "number" && slots.isWithinBounds(doubles, slot, item)) {
    if (Number.isSafeInteger(item) && form === slots.INTEGER) return writeInteger(at, item);
    if (Number.isFinite(item) && form === slots.DOUBLE) return writeDouble(at, item);
  }
  return writeValue(object.tableAt(index), at, item, depth, call);
}

/** Writes a field and a comma, or nothing where it is left out. */
function writeField(
  object: ObjectTable,
  index: number,
  at: number,
  item: unknown,
  depth: number,
  call: Call,
): number {
  const { ints, doubles } = object.block;
  const slot = object.start + index * slots.SLOT_SIZE;
  const flags = ints[slot + slots.FLAGS]!;
  if (item === undefined) {
    if (flags & slots.OPTIONAL) return at;
    item = defaultInput(object.fields[index]!, depth, call);
  }
  if (item === null && call.omitNulls && omitsNull(object.fields[index]!, depth, call)) return at;
  if (ints[slot] !== 0) at = writeWord(view, at, ints, doubles, slot);
  else if ((flags & slots.FORM) !== slots.INLINE) at = writeKey(at, object.fields[index]!.wireName);
  else return writeSpread(object.tableAt(index), at, item, depth, call);
  if (flags & slots.BARE_TEXT && typeof item === "string") at = writeString(at, item);
  else at = writeSlotValue(object, index, at, item, depth, call);
  return endItem(at);
}

/** Writes the fields from `index` on, whatever the order of the owner's keys. */
function writeRemaining(
  object: ObjectTable,
  index: number,
  at: number,
  owner: Fields,
  depth: number,
  call: Call,
): number {
  const items = object.typedOrder.gather(owner, index);
  for (; index < object.count; index++) {
    let item = items[index];
    if (item === undefined) item = inheritedField(owner, object.refs[index * 2] as string);
    at = writeField(object, index, at, item, depth, call);
  }
  return at;
}

/** Passes over the optional fields from `index` on that the owner does not have. */
function afterAbsent(object: ObjectTable, index: number, owner: Fields): number {
  const { count, refs } = object;
  for (; index < count && object.flagsAt(index) & slots.OPTIONAL; index++) {
    // With `in`, V8 may change the owner's hidden class, and from then on slow down the loop over its keys.
    if (Reflect.has(owner, refs[index * 2] as string)) break;
  }
  return index;
}

/** Writes an object's members, each with a comma after it. */
export function writeFields(
  { typed: object }: ObjectTable,
  at: number,
  owner: unknown,
  depth: number,
  call: Call,
): number {
  if (!isObject(owner) || !(depth++ < call.maxDepth)) giveUp();
  const { count, refs } = object;
  let index = 0;
  let hasMoreKeys = false;
  // While the keys come in declared order, each value is written as soon as it is met.
  for (const key in owner) {
    if (!Object.prototype.hasOwnProperty.call(owner, key)) break;
    if (index === count || key !== refs[index * 2]) {
      index = afterAbsent(object, index, owner);
      hasMoreKeys = index === count || key !== refs[index * 2];
      if (hasMoreKeys) break;
    }
    at = writeField(object, index++, at, owner[key], depth, call);
  }
  index = afterAbsent(object, index, owner);
  if (index < count) at = writeRemaining(object, index, at, owner, depth, call);
  return hasMoreKeys && object.unknownKeys === "keep"
    ? writeKept(object, at, owner, depth, call)
    : at;
}

export function writeObject(
  table: TableOf<typeof OBJECT>,
  at: number,
  value: unknown,
  depth: number,
  call: Call,
): number {
  if (!table.detail.keepsOrder) return writePlainly(table, at, value, depth, call);
  bytes[at] = 0x7b;
  return close(writeFields(table.detail, at + 1, value, depth, call), 0x7d);
}

export function writeTagged(
  table: TableOf<typeof TAGGED>,
  at: number,
  value: unknown,
  depth: number,
  call: Call,
): number {
  const taggedCase = table.detail.taggedCases.get(labelOf(table.node, value, depth, false, call));
  if (!taggedCase?.writable) return writePlainly(table, at, value, depth, call);
  if (!taggedCase.opening) return writeValue(taggedCase.table, at, value, depth, call);
  at = endItem(writeRaw(at, taggedCase.opening));
  return close(writeSpread(taggedCase.table, at, value, depth, call), 0x7d);
}
