// A word is a short piece of JSON text, such as `"name":` or `"paid"`, stored so that it is compared or
// written with no loop. It takes eight integers of a block: its length in bytes, one that is free for
// its owner, and three doubles that hold its first, middle and last eight bytes. Eight bytes of ASCII
// are never `NaN` or zero. A word of under eight bytes has its first and last four as integers.
import type { Block } from "./memory.js";

export const WORD_SIZE = 8;

const LONGEST = 24;

const scratch = /*#__PURE__*/ new DataView(/*#__PURE__*/ new ArrayBuffer(32));

/** Stores `text` in quotes, with a colon if it is a key. Where that makes no word, the length stays zero. */
export function storeWord(block: Block, word: number, text: string, isKey: boolean): boolean {
  const length = text.length + (isKey ? 3 : 2);
  if (length < 4 || length > LONGEST) return false;
  scratch.setUint8(0, 34);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 32 || code > 126 || code === 34 || code === 92) return false;
    scratch.setUint8(index + 1, code);
  }
  scratch.setUint16(text.length + 1, 0x223a);
  const { ints, doubles } = block;
  ints[word] = length;
  if (length < 8) {
    ints[word + 2] = scratch.getInt32(0, true);
    ints[word + 3] = scratch.getInt32(length - 4, true);
  } else {
    const first = (word >> 1) + 1;
    doubles[first] = scratch.getFloat64(0, true);
    doubles[first + 1] = scratch.getFloat64((length - 8) >> 1, true);
    doubles[first + 2] = scratch.getFloat64(length - 8, true);
  }
  return true;
}

/** Whether the word stands at `at` in `view`. */
export function isWordAt(
  view: DataView,
  at: number,
  ints: Int32Array,
  doubles: Float64Array,
  word: number,
): boolean {
  const last = ints[word]! - 8;
  if (last < 0) {
    return (
      last > -8 &&
      view.getInt32(at, true) === ints[word + 2] &&
      view.getInt32(at + last + 4, true) === ints[word + 3]
    );
  }
  const first = (word >> 1) + 1;
  return (
    view.getFloat64(at, true) === doubles[first] &&
    view.getFloat64(at + (last >> 1), true) === doubles[first + 1] &&
    view.getFloat64(at + last, true) === doubles[first + 2]
  );
}

/** The index of the word that stands at `at`, among `count` from `list` on, or -1. */
export function findListed(
  view: DataView,
  at: number,
  { ints, doubles }: Block,
  list: number,
  count: number,
): number {
  for (let index = 0; index < count; index++) {
    if (isWordAt(view, at, ints, doubles, list + index * WORD_SIZE)) return index;
  }
  return -1;
}

/** Writes a word whose length is not zero, and gives the place after it. */
export function writeWord(
  view: DataView,
  at: number,
  ints: Int32Array,
  doubles: Float64Array,
  word: number,
): number {
  const last = ints[word]! - 8;
  if (last < 0) {
    view.setInt32(at, ints[word + 2]!, true);
    view.setInt32(at + last + 4, ints[word + 3]!, true);
  } else {
    const first = (word >> 1) + 1;
    view.setFloat64(at, doubles[first]!, true);
    view.setFloat64(at + (last >> 1), doubles[first + 1]!, true);
    view.setFloat64(at + last, doubles[first + 2]!, true);
  }
  return at + last + 8;
}

/** More values than this are quicker to look up by their hash. */
export const MOST_LISTED = 12;
