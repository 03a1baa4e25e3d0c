// Strings are cut from a text, which for bytes is made a window at a time. A small one is cheap to
// allocate, and what the reader only passes over is never decoded.
import { reader } from "./reader.js";
import { decodeUtf8, SCRATCH_SIZE, scratchBytes, scratchWords } from "../scratch.js";

/**
 * Engines decode ASCII some thirty times as fast as anything else. So they get a copy with no high
 * bits, and the strings that had some are decoded, and checked, one by one.
 */
function withoutHighBits(bytes: Uint8Array): Uint8Array {
  const copy = scratchBytes(bytes.length);
  copy.set(bytes);
  for (let index = (bytes.length - 1) >> 2; index >= 0; index--) scratchWords[index]! &= 0x7f7f7f7f;
  return copy;
}

/** Makes `reader.text` cover the ASCII from `start` to `end`. */
export function moveWindow(start: number, end: number): void {
  const limit = Math.max(end, Math.min(start + SCRATCH_SIZE, reader.length));
  reader.textStart = start;
  reader.textEnd = limit;
  if (reader.buffer) reader.text = reader.buffer.toString("latin1", start, limit);
  else {
    const bytes = reader.bytes.subarray(start, limit);
    reader.text = decodeUtf8(limit === end ? bytes : withoutHighBits(bytes));
  }
}
