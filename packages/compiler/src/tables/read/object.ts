import { setOwn, type Fields, type ObjectNode } from "@twoway/core/internal";
import { readSlotValue } from "./slot-value.js";
import { readAgain } from "./value.js";
import { assemble } from "../assemble.js";
import { ObjectTable } from "../object-table.js";
import * as slots from "../slots.js";
import type { Table } from "../table.js";
import { isWordAt } from "../words.js";
import { GIVE_UP, giveUp } from "../../runtime/give-up.js";
import { ABSENT, addKept, nextField, type Undeclared } from "../../runtime/read/members.js";
import { plainCalls, recover, rewind } from "../../runtime/read/plain.js";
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
function guessKey(object: ObjectTable, index: number, at: number): number {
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

/**
 * Fills the typed object while the keys come in declared order, with none left out but optional ones.
 * Otherwise it gives `undefined`. `depth` is that of the members.
 */
function readInOrder(
  object: ObjectTable,
  at: number,
  depth: number,
  undeclared: Undeclared,
): Fields | undefined {
  const { bytes } = reader;
  const { start, refs } = object;
  const { ints } = object.block;
  const typed = new object.Empty();
  let next = 0;
  for (; next === 0 || bytes[at] !== 125; at = reader.at) {
    let index = next === 0 || bytes[at] === 44 ? guessKey(object, next, at) : -1;
    if (index < 0) {
      index = nextField(at, depth, next === 0, object.keys, undeclared);
      if (index === NOT_FOUND) return next > object.lastExpected ? typed : undefined;
      if (index < next || !object.areOptional(next, index)) return undefined;
    }
    const flags = ints[start + index * slots.SLOT_SIZE + slots.FLAGS]!;
    const { shift } = reader;
    at = reader.at;
    let value: unknown;
    try {
      value =
        flags & slots.BARE_TEXT ? readString(at) : readSlotValue(object, index, flags, at, depth);
    } catch (error) {
      value = recover(error, at, shift, depth, object.fields[index]!.codec);
    }
    next = index + 1;
    // A callback may give `undefined`, which leaves an optional field out.
    if (value === undefined && flags & slots.OPTIONAL) continue;
    if (flags & slots.ASSIGNABLE) typed[refs[index * 2] as string] = value;
    else setOwn(typed, refs[index * 2] as string, value);
  }
  reader.at = at + 1;
  return next > object.lastExpected ? typed : undefined;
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
  const { bytes } = reader;
  const { ints } = object.block;
  const values = object.blank.slice();
  let missing = object.required;
  // Where the index of the next key is guessed and noted, or -1 before the first.
  for (let link = -1; ; at = reader.at) {
    let index = -1;
    if (link < 0) index = guessKey(object, object.first, at);
    else if (bytes[at] === 44) index = guessKey(object, ints[link]!, at);
    else if (bytes[at] === 125) {
      reader.at = at + 1;
      break;
    }
    if (index < 0) {
      index = nextField(at, depth, link < 0, object.keys, undeclared);
      if (index === NOT_FOUND) break;
      if (link < 0) object.first = index;
      else ints[link] = index;
    }
    if (values[index] !== ABSENT) giveUp();
    const slot = object.start + index * slots.SLOT_SIZE;
    const flags = ints[slot + slots.FLAGS]!;
    const { shift } = reader;
    at = reader.at;
    // Only the slot knows what a `null` means here.
    const code = bytes[at] === 110 ? undefined : readers?.[index];
    try {
      if (flags & slots.BARE_TEXT) values[index] = readString(at);
      else values[index] = code ? code(at, depth) : readSlotValue(object, index, flags, at, depth);
    } catch (error) {
      const { codec } = object.fields[index] ?? giveUp();
      values[index] = (code ? readAgain : recover)(error, at, shift, depth, codec);
    }
    if (flags & slots.REQUIRED) missing--;
    link = slot + slots.NEXT;
  }
  return missing ? giveUp() : values;
}

function readInAnyOrder(
  object: ObjectTable,
  at: number,
  depth: number,
  undeclared: Undeclared,
): Fields {
  const values = readMembers(at, depth, object, undefined, undeclared);
  if (object.hasWrappedInline && reader.lastFinding > at) giveUp();
  // Only a text that has all its required keys counts, so one mistake does not slow a codec for good.
  object.comesInOrder = false;
  return assemble(object, values, depth, plainCalls);
}

function undeclaredOf({ unknownKeys, node }: ObjectTable): Undeclared {
  return unknownKeys === "keep" ? { members: {}, reserved: node.layout().reserved } : unknownKeys;
}

export function readObject(object: ObjectTable, at: number, depth: number): unknown {
  const { bytes, shift } = reader;
  if (bytes[at] !== 123 || depth++ >= reader.maxDepth) giveUp();
  let undeclared = undeclaredOf(object);
  let value: Fields | undefined;
  if (object.comesInOrder && !(value = readInOrder(object, at, depth, undeclared))) {
    rewind(GIVE_UP, at, shift);
    undeclared = undeclaredOf(object);
  }
  value ??= readInAnyOrder(object, at, depth, undeclared);
  if (typeof undeclared === "object") addKept(value, undeclared);
  return value;
}
