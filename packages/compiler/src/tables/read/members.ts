// Reads an object's members into one value for each slot, whatever the order of their keys.
import type { ObjectNode } from "@twoway/core/internal";
import { readSlotValue } from "./slot-value.js";
import { readAgain } from "./value.js";
import { ObjectTable } from "../object-table.js";
import * as slots from "../slots.js";
import type { Table } from "../table.js";
import { isWordAt } from "../words.js";
import { giveUp } from "../../runtime/give-up.js";
import { ABSENT, nextField, type Undeclared } from "../../runtime/read/members.js";
import { recover } from "../../runtime/read/plain.js";
import { reader, skipSpace } from "../../runtime/read/reader.js";
import { readString } from "../../runtime/read/strings.js";
import { NOT_FOUND } from "../../runtime/read/word-table.js";

/** How many optional fields in a row the reader tries before it looks a key up. */
const MOST_PASSED = 8;

/** The table with which generated code reads a wide object's members. */
export const membersTable = (node: ObjectNode, tagKey: string | undefined): ObjectTable =>
  new ObjectTable(node, tagKey);

/**
 * Tries the key after the brace or comma at `at` against the slot at `index`, and those after it while
 * they are optional. Gives the slot's index, with `reader.at` at its value, or else -1.
 */
export function guessKey(object: ObjectTable, index: number, at: number): number {
  const { bytes, view } = reader;
  const { ints, doubles } = object.block;
  if (bytes[++at]! <= 32) at = skipSpace(at);
  const end = Math.min(object.count, index + MOST_PASSED);
  for (let slot = object.start + index * slots.SLOT_SIZE; index < end; slot += slots.SLOT_SIZE) {
    if (isWordAt(view, at, ints, doubles, slot)) {
      at += ints[slot]!;
      if (bytes[at]! <= 32) at = bytes[at] === 32 && bytes[at + 1]! > 32 ? at + 1 : skipSpace(at);
      reader.at = at;
      return index;
    }
    index = ints[slot + slots.FLAGS]! & slots.OPTIONAL ? index + 1 : end;
  }
  return -1;
}

/** Hands the value of a slot, on which reading threw `error`, to the plain path. */
export function recoverSlot(
  error: unknown,
  object: ObjectTable,
  index: number,
  at: number,
  shift: number,
  depth: number,
  again: typeof recover,
): unknown {
  // The field's codec knows nothing of a default that failed, so the whole object is handed over.
  if (object.flagsAt(index) & slots.DEFAULT_ON_NULL && reader.bytes[at] === 110) throw error;
  return again(error, at, shift, depth, (object.fields[index] ?? giveUp()).codec);
}

/**
 * Goes from the end of a value to the next declared key, and gives its index or `NOT_FOUND`, as
 * `nextField` does. `link` is where that index is guessed and noted.
 */
function keyAfter(
  object: ObjectTable,
  link: number,
  depth: number,
  undeclared: Undeclared,
): number {
  const { bytes, at } = reader;
  const { ints } = object.block;
  if (bytes[at] === 125) {
    reader.at = at + 1;
    return NOT_FOUND;
  }
  let index = bytes[at] === 44 ? guessKey(object, ints[link]!, at) : -1;
  if (
    index < 0 &&
    (index = nextField(at, depth, false, object.keys, undeclared, object.node)) !== NOT_FOUND
  )
    ints[link] = index;
  return index;
}

/**
 * Reads members into `values`, whatever their order, from the one whose key has just been found to be
 * that of slot `index`. `missing` counts the required keys that have yet to come.
 */
export function readRemaining(
  object: ObjectTable,
  index: number,
  values: unknown[],
  missing: number,
  depth: number,
  readers: readonly Table["read"][] | undefined,
  undeclared: Undeclared,
): unknown[] {
  const { ints } = object.block;
  while (index !== NOT_FOUND) {
    if (values[index] !== ABSENT) giveUp();
    const slot = object.start + index * slots.SLOT_SIZE;
    const flags = ints[slot + slots.FLAGS]!;
    const { bytes, at, shift } = reader;
    // Only the slot knows what a `null` means here.
    const code = bytes[at] === 110 ? undefined : readers?.[index];
    try {
      if (flags & slots.BARE_TEXT) values[index] = readString(at);
      else values[index] = code ? code(at, depth) : readSlotValue(object, index, flags, at, depth);
    } catch (error) {
      values[index] = recoverSlot(
        error,
        object,
        index,
        at,
        shift,
        depth,
        code ? readAgain : recover,
      );
    }
    if (flags & slots.REQUIRED) missing--;
    index = keyAfter(object, slot + slots.NEXT, depth, undeclared);
  }
  return missing ? giveUp() : values;
}

/**
 * The value of each slot of the object at `at`, or `ABSENT`, whatever the order of its keys. `depth`
 * is that of the members. Generated code passes `readers`, its own functions for some of the slots.
 */
export function readMembers(
  at: number,
  depth: number,
  object: ObjectTable,
  readers: readonly Table["read"][] | undefined,
  undeclared: Undeclared,
): unknown[] {
  let index = guessKey(object, object.first, at);
  if (
    index < 0 &&
    (index = nextField(at, depth, true, object.keys, undeclared, object.node)) !== NOT_FOUND
  )
    object.first = index;
  const values = object.blank.slice();
  return readRemaining(object, index, values, object.required, depth, readers, undeclared);
}
