import { setOwn, type Fields, type Node } from "@twoway/core/internal";
import { readItem } from "./collections.js";
import { guessKey, readMembers, readRemaining, recoverSlot } from "./members.js";
import { readSlotValue } from "./slot-value.js";
import { assemble } from "../assemble.js";
import type { ObjectTable } from "../object-table.js";
import * as slots from "../slots.js";
import type { Table } from "../table.js";
import { giveUp } from "../../runtime/give-up.js";
import { addKept, nextField, type Undeclared } from "../../runtime/read/members.js";
import { plainCalls, recover } from "../../runtime/read/plain.js";
import { reader } from "../../runtime/read/reader.js";
import { readString } from "../../runtime/read/strings.js";
import { NOT_FOUND } from "../../runtime/read/word-table.js";

/** After an object whose keys were out of order, how many are read before declared order is tried again. */
const READS_IN_ANY_ORDER = 256;

/**
 * Takes over from `readInOrder`, which has filled `typed` and then met the key of slot `index`.
 * `sawTag` says that it has passed over a tag, which `typed` does not show.
 */
function finishInAnyOrder(
  object: ObjectTable,
  typed: Fields,
  sawTag: boolean,
  index: number,
  depth: number,
  undeclared: Undeclared,
): Fields {
  let missing = object.required;
  const values = object.blank.slice();
  if (sawTag) values[0] = null;
  object.fields.forEach((field, slot) => {
    if (!field || !Object.hasOwn(typed, field.name)) return;
    values[slot] = typed[field.name];
    if (object.flagsAt(slot) & slots.REQUIRED) missing--;
  });
  readRemaining(object, index, values, missing, depth, undefined, undeclared);
  object.readsInAnyOrder = READS_IN_ANY_ORDER;
  return assemble(object, values, depth, plainCalls);
}

/**
 * Fills the typed object directly, for as long as the keys come in declared order, with none left out
 * but optional ones. `depth` is that of the members.
 */
function readInOrder(
  object: ObjectTable,
  at: number,
  depth: number,
  undeclared: Undeclared,
): Fields {
  const { bytes } = reader;
  const { start, refs } = object;
  const { ints } = object.block;
  const typed = new object.Empty();
  let next = 0;
  let index: number;
  let hasLeftOut = false;
  let sawTag = false;
  for (; ; at = reader.at) {
    if (next > 0 && bytes[at] === 125) {
      reader.at = at + 1;
      index = NOT_FOUND;
      break;
    }
    index = next === 0 || bytes[at] === 44 ? guessKey(object, next, at) : -1;
    if (index < 0) {
      index = nextField(at, depth, next === 0, object.keys, undeclared, object.node);
      if (index < next || !object.areOptional(next, index)) break;
    }
    const flags = ints[start + index * slots.SLOT_SIZE + slots.FLAGS]!;
    const { shift } = reader;
    at = reader.at;
    let value: unknown;
    try {
      value =
        flags & slots.BARE_TEXT ? readString(at) : readSlotValue(object, index, flags, at, depth);
    } catch (error) {
      value = recoverSlot(error, object, index, at, shift, depth, recover);
    }
    next = index + 1;
    // A callback may give `undefined`, which leaves an optional field out.
    if (value === undefined && flags & slots.OPTIONAL) hasLeftOut = true;
    else if (flags & slots.ASSIGNABLE) typed[refs[index * 2] as string] = value;
    else if ((flags & slots.FORM) === slots.TAG) sawTag = true;
    else setOwn(typed, refs[index * 2] as string, value);
  }
  if (index === NOT_FOUND && next > object.lastExpected) return typed;
  // If the key that was left out came again, `typed` would not show the repeat.
  return hasLeftOut ? giveUp() : finishInAnyOrder(object, typed, sawTag, index, depth, undeclared);
}

function readInAnyOrder(
  object: ObjectTable,
  at: number,
  depth: number,
  undeclared: Undeclared,
): Fields {
  const values = readMembers(at, depth, object, undefined, undeclared);
  if (object.builder) return object.builder(values, depth);
  if (object.hasWrappedInline && reader.lastFinding > at) giveUp();
  if (!object.hasInline) object.readsInAnyOrder--;
  return assemble(object, values, depth, plainCalls);
}

const readerOf = (table: Table, codec: Node) => (at: number, depth: number) =>
  readItem(table, codec, at, depth);

function undeclaredOf(object: ObjectTable): Undeclared {
  if (object.unknownKeys !== "keep") return object.unknownKeys;
  const { node, rest, reserved } = object;
  const read = rest && (object.readRest ??= readerOf(rest, node.settings.rest!));
  return { members: undefined, reserved, read };
}

export function readObject(object: ObjectTable, at: number, depth: number): unknown {
  if (reader.bytes[at] !== 123 || depth++ >= reader.maxDepth) giveUp();
  const undeclared = undeclaredOf(object);
  if (object.readsBeforeBuilder > 0 && --object.readsBeforeBuilder === 0)
    object.builder = reader.generate?.builder?.(object);
  const value =
    object.builder !== undefined || object.readsInAnyOrder > 0
      ? readInAnyOrder(object, at, depth, undeclared)
      : readInOrder(object, at, depth, undeclared);
  if (typeof undeclared === "object") addKept(value, undeclared);
  return value;
}
