import { getOwn, setOwn, type Fields, type ObjectNode } from "@twoway/core/internal";
import { readSlotValue } from "./slot-value.js";
import { readAgain } from "./value.js";
import { assemble, defaultOf } from "../assemble.js";
import { ObjectTable } from "../object-table.js";
import * as slots from "../slots.js";
import type { Table } from "../table.js";
import { isWordAt } from "../words.js";
import { giveUp } from "../../runtime/give-up.js";
import { ABSENT, addKept, nextField, type Undeclared } from "../../runtime/read/members.js";
import { plainCalls, recover } from "../../runtime/read/plain.js";
import { NULL_WORD, reader, skipSpace } from "../../runtime/read/reader.js";
import { NOT_FOUND } from "../../runtime/read/word-table.js";

/** How many optional fields in a row the reader tries before it looks a key up. */
const MOST_PASSED = 8;

/** The table with which generated code reads a wide object's members. */
export function membersTable(node: ObjectNode, tagKey: string | undefined): ObjectTable {
  const table = new ObjectTable(node, tagKey);
  table.fillsDirectly = false;
  return table;
}

/** The values of the slots, taken back out of an object that was being filled. */
function valuesIn(object: ObjectTable, filling: Fields): unknown[] {
  object.fillsDirectly = false;
  return object.blank.map((absent, index) => {
    const value = getOwn(filling, object.refs[index * 2] as string);
    return value === undefined ? absent : value;
  });
}

/**
 * Reads the members of the object at `at`, and `depth` is theirs. While the keys come in declared
 * order it fills the typed object, and gives that. Otherwise it gives the value of each slot, or
 * `ABSENT`. Generated code passes `readers`, its own functions for some of the slots.
 */
export function readMembers(
  at: number,
  depth: number,
  object: ObjectTable,
  readers: readonly Table["read"][] | undefined,
  undeclared: Undeclared,
): unknown[] | Fields {
  const { bytes, view } = reader;
  const { start, count, refs } = object;
  const { ints, doubles } = object.block;
  const filling = object.fillsDirectly ? new object.Empty() : undefined;
  let values = filling ? undefined : object.blank.slice();
  let expected = 0;
  let required = 0;
  for (let previous = -1; ;) {
    let index = count;
    let key = 0;
    if (previous < 0 || bytes[at] === 44) {
      key = bytes[at + 1]! > 32 ? at + 1 : skipSpace(at + 1);
      index = previous < 0 ? object.first : ints[start + previous * slots.SLOT_SIZE + slots.NEXT]!;
    } else if (bytes[at] === 125) {
      reader.at = at + 1;
      break;
    }
    let slot = start + index * slots.SLOT_SIZE;
    for (let passed = 0; index < count && !isWordAt(view, key, ints, doubles, slot);) {
      index =
        ints[slot + slots.FLAGS]! & slots.OPTIONAL && ++passed < MOST_PASSED ? index + 1 : count;
      slot += slots.SLOT_SIZE;
    }
    if (index < count) {
      at = key + ints[slot]!;
      if (bytes[at]! <= 32) at = bytes[at] === 32 && bytes[at + 1]! > 32 ? at + 1 : skipSpace(at);
    } else {
      index = nextField(at, depth, previous < 0, object.keys, undeclared);
      if (index === NOT_FOUND) break;
      at = reader.at;
      slot = start + index * slots.SLOT_SIZE;
      if (previous < 0) object.first = index;
      else ints[start + previous * slots.SLOT_SIZE + slots.NEXT] = index;
    }

    const flags = ints[slot + slots.FLAGS]!;
    let value: unknown;
    if (flags & (slots.NULLABLE | slots.DEFAULT_ON_NULL) && view.getInt32(at, true) === NULL_WORD) {
      value =
        flags & slots.DEFAULT_ON_NULL ? defaultOf(object.fields[index]!, depth, plainCalls) : null;
      at += 4;
    } else {
      const { shift } = reader;
      const code = readers?.[index];
      try {
        value = code ? code(at, depth) : readSlotValue(object, index, flags, at, depth);
      } catch (error) {
        const { codec } = object.fields[index] ?? giveUp();
        value = (code ? readAgain : recover)(error, at, shift, depth, codec);
      }
      at = reader.at;
    }

    if (
      !values &&
      (index <= previous || ints[slot + slots.BEFORE] !== expected || value === undefined)
    )
      values = valuesIn(object, filling!);
    if (values) values[index] = values[index] === ABSENT ? value : giveUp();
    else if (flags & slots.ASSIGNABLE) filling![refs[index * 2] as string] = value;
    else setOwn(filling!, refs[index * 2] as string, value);
    if (!(flags & slots.OPTIONAL)) expected++;
    if (flags & slots.REQUIRED) required++;
    previous = index;
  }
  if (required < object.required) giveUp();
  return values ?? (expected < object.expected ? valuesIn(object, filling!) : filling!);
}

export function readObject(object: ObjectTable, at: number, depth: number): unknown {
  if (reader.bytes[at] !== 123 || depth++ >= reader.maxDepth) giveUp();
  const { unknownKeys } = object;
  const undeclared: Undeclared =
    unknownKeys === "keep" ? { members: {}, reserved: object.node.layout().reserved } : unknownKeys;
  let value = readMembers(at, depth, object, undefined, undeclared);
  if (Array.isArray(value)) {
    if (object.hasWrappedInline && reader.lastFinding > at) giveUp();
    value = assemble(object, value, depth, plainCalls);
  }
  if (typeof undeclared === "object") addKept(value, undeclared);
  return value;
}
