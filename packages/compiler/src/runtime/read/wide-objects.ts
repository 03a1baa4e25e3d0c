// A wide object is read by this one loop, which engines optimise once for all codecs. Code of its own
// would be huge, and so would be optimised late or never.
import { setOwn, type Fields } from "@twoway/core/internal";
import { giveUp } from "../give-up.js";
import { ABSENT, nextField, type Undeclared } from "./members.js";
import { NULL_WORD, reader, skipSpace } from "./reader.js";
import { readString } from "./strings.js";
import {
  doublesOf,
  isPlainAscii,
  NOT_FOUND,
  wordsOf,
  wordTable,
  type WordTable,
} from "./word-table.js";

type ReadValue = (at: number, depth: number) => unknown;

/** The keys of a field, how its value is read, and two facts that spare it a function of its own. */
type Column = readonly [
  keys: readonly string[],
  read: ReadValue,
  nullable: boolean,
  required: boolean,
];

interface Field {
  readonly index: number;
  readonly read: ReadValue;
  readonly nullable: boolean;
  readonly required: number;
  /** Where `"key":` stands in `words`, and its length in bytes; zero if it cannot be compared. */
  readonly start: number;
  readonly length: number;
  /** The field that followed this one the last time, which is the guess for the next. */
  next: Field | undefined;
}

export interface FieldTable {
  readonly keys: WordTable;
  readonly fields: readonly Field[];
  readonly words: Float64Array;
  readonly blank: readonly unknown[];
  readonly required: number;
  first: Field | undefined;
}

export function fieldTable(columns: readonly Column[]): FieldTable {
  const words: number[] = [];
  const fields = columns.map(([[key], read, nullable, required], index): Field => {
    const text = key && isPlainAscii(key) ? `"${key}":` : "";
    const start = words.length;
    if (text.length >= 8) for (const [, double] of doublesOf(text)) words.push(double);
    else if (text) words.push(wordsOf(text)[0]!, wordsOf(text.slice(-4))[0]!);
    return {
      index,
      read,
      nullable,
      required: +required,
      start,
      length: text.length,
      next: undefined,
    };
  });
  fields.forEach((field, index) => (field.next = fields[index + 1]));
  return {
    keys: wordTable(columns.map(([keys]) => keys)),
    fields,
    words: Float64Array.from(words),
    blank: Array.from(columns, () => ABSENT),
    required: fields.filter((field) => field.required).length,
    first: fields[0],
  };
}

function isAnnounced(at: number, { start, length }: Field, words: Float64Array): boolean {
  const { view } = reader;
  if (length < 8) {
    const front = length > 0 && view.getInt32(at, true) === words[start];
    return front && view.getInt32(at + length - 4, true) === words[start + 1];
  }
  const last = at + length - 8;
  for (; at < last; at += 8) if (view.getFloat64(at, true) !== words[start++]) return false;
  return view.getFloat64(last, true) === words[start];
}

/** The value of each field of the object at `at`, or `ABSENT`. `depth` is that of the members. */
export function readFields(
  at: number,
  depth: number,
  table: FieldTable,
  undeclared: Undeclared,
): unknown[] {
  const { bytes, view } = reader;
  const { words } = table;
  const values = table.blank.slice();
  let missing = table.required;
  for (let previous: Field | undefined; ;) {
    let field = previous ? previous.next : table.first;
    let key = -1;
    if (!previous || bytes[at] === 44) key = bytes[at + 1]! > 32 ? at + 1 : skipSpace(at + 1);
    if (field && key >= 0 && isAnnounced(key, field, words)) {
      at = key + field.length;
      if (bytes[at] === 32) at++;
      if (bytes[at]! <= 32) at = skipSpace(at);
    } else {
      const index = nextField(at, depth, !previous, table.keys, undeclared);
      if (index === NOT_FOUND) return missing ? giveUp() : values;
      at = reader.at;
      field = table.fields[index]!;
      if (previous) previous.next = field;
      else table.first = field;
    }
    const { index, read } = field;
    if (values[index] !== ABSENT) giveUp();
    if (field.nullable && view.getInt32(at, true) === NULL_WORD) {
      values[index] = null;
      at += 4;
    } else {
      // Named, the commonest call can be inlined.
      values[index] = read === readString ? readString(at) : read(at, depth);
      at = reader.at;
    }
    missing -= field.required;
    previous = field;
  }
}

/** Sets the fields that are there. With many optional ones, no cache of shapes would serve code of their own. */
export function setPresent(
  object: Fields,
  names: readonly string[],
  values: readonly unknown[],
): void {
  for (let index = 0; index < names.length; index++) {
    const value = values[index];
    if (value !== ABSENT) setOwn(object, names[index]!, value);
  }
}
