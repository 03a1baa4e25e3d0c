// Finding the plain stretches of a string, and cutting them out of the text.
import { firstByte, reader } from "./reader.js";
import { moveWindow } from "./window.js";
import { specialBytes } from "../special-bytes.js";
import { slice } from "../string-methods.js";

/** The index of the first byte in two words that is not zero. */
export function firstOfEight(front: number, back: number): number {
  // With no branch, since the processor cannot predict which half it is. `firstByte(0)` is -1.
  const inFront = firstByte(front);
  return inFront + ((inFront >> 31) & (firstByte(back) + 5));
}

/** The offset of the first special byte from `at` on. */
export function plainEnd(at: number): number {
  const { view } = reader;
  for (; ; at = (at + 8) | 0) {
    const back = specialBytes(view.getInt32((at + 4) | 0, true));
    const front = specialBytes(view.getInt32(at, true));
    if ((front | back) !== 0) return (at + firstOfEight(front, back)) | 0;
  }
}

/** Makes the engine copy the parts of a joined string into one, and let go of them. */
export function flatten(joined: string): string {
  joined.trimEnd();
  return joined;
}

/**
 * A piece of the input, which for bytes must be ASCII. In V8 a slice of 13 characters or more would
 * keep the whole text alive, so a longer piece is copied.
 */
export function cut(start: number, end: number): string {
  if (start < reader.textStart || end > reader.textEnd) moveWindow(start, end);
  const { text, textStart } = reader;
  start -= textStart;
  end -= textStart;
  return end - start < 13
    ? slice.call(text, start, end)
    : flatten(slice.call(text, start, end - 1) + text[end - 1]!);
}
