// Reads the value of one slot. The commonest codecs are read from the slot alone.
import { FAILED } from "@twoway/core/internal";
import { readValue } from "./value.js";
import { defaultOf } from "../assemble.js";
import { filled } from "../fill.js";
import type { ObjectTable } from "../object-table.js";
import { applyRules } from "../rules-table.js";
import * as slots from "../slots.js";
import type { RULES, Table, TableOf } from "../table.js";
import { findListed, WORD_SIZE } from "../words.js";
import { giveUp } from "../../runtime/give-up.js";
import { readBoolean } from "../../runtime/read/booleans.js";
import { readNumber } from "../../runtime/read/doubles.js";
import { readInt } from "../../runtime/read/integers.js";
import { plainCalls } from "../../runtime/read/plain.js";
import { NULL_WORD, reader } from "../../runtime/read/reader.js";
import { skipValue } from "../../runtime/read/skip.js";
import { readString } from "../../runtime/read/strings.js";

/** Asks the rules themselves about a value that the slot is not sure of. */
function checked(object: ObjectTable, index: number, value: unknown, depth: number): unknown {
  const { detail, node } = filled(object.tableAt(index)) as TableOf<typeof RULES>;
  return applyRules(detail.reading, node, value, depth, plainCalls) === FAILED ? giveUp() : value;
}

function readListed(object: ObjectTable, index: number, at: number, depth: number): unknown {
  const { block } = object;
  const { ints } = block;
  const slot = object.start + index * slots.SLOT_SIZE;
  const list = ints[slot + slots.LIST]!;
  const found = findListed(reader.view, at, block, list, ints[slot + slots.LIST_LENGTH]!);
  if (found < 0) return readValue(object.tableAt(index), at, depth);
  const word = list + found * WORD_SIZE;
  reader.at = at + ints[word]!;
  return object.refs[ints[word + 1]!];
}

/** Reads a string for a slot that is `TEXT_FIRST`. */
function readFirstText(object: ObjectTable, index: number, at: number, depth: number): unknown {
  const { shift } = reader;
  const text = readString(at);
  const slot = object.start + index * slots.SLOT_SIZE;
  if (slots.isWithinBounds(object.block.doubles, slot, text.length)) return text;
  reader.shift = shift;
  return readValue(object.tableAt(index), at, depth);
}

export function readSlotValue(
  object: ObjectTable,
  index: number,
  flags: number,
  at: number,
  depth: number,
): unknown {
  if (
    flags & (slots.NULLABLE | slots.DEFAULT_ON_NULL) &&
    reader.view.getInt32(at, true) === NULL_WORD
  ) {
    reader.at = at + 4;
    return flags & slots.DEFAULT_ON_NULL
      ? defaultOf(object.fields[index]!, depth, plainCalls)
      : null;
  }
  const form = flags & slots.FORM;
  let value: string | number;
  let size: number;
  if (form === slots.TEXT) {
    value = readString(at);
    size = value.length;
    const matches =
      flags & slots.FORMATTED && (object.refs[index * 2 + 1] as (text: string) => boolean);
    if (matches && !matches(value)) giveUp();
  } else if (form === slots.OTHER) {
    return flags & slots.TEXT_FIRST && reader.bytes[at] === 34
      ? readFirstText(object, index, at, depth)
      : readValue(object.refs[index * 2 + 1] as Table, at, depth);
  } else if (form === slots.INTEGER) size = value = readInt(at);
  else if (form === slots.LISTED) return readListed(object, index, at, depth);
  else if (form === slots.FLAG) return readBoolean(at);
  else if (form === slots.DOUBLE) size = value = readNumber(at);
  else return (reader.at = skipValue(at, depth));
  return slots.isWithinBounds(object.block.doubles, object.start + index * slots.SLOT_SIZE, size)
    ? value
    : checked(object, index, value, depth);
}
