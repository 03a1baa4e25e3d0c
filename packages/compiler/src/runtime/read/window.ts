// Strings are cut from a text, which for bytes is made a window at a time. A small one is cheap to
// allocate, and what the reader only passes over is never decoded.
import { reader } from "./reader.js";

const WINDOW = 16_384;

let decoder: InstanceType<typeof TextDecoder> | undefined;
let scratch: Int32Array | undefined;

/** Decodes UTF-8 that is known to be good. */
export function decodeUtf8(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(bytes);
}

/** It may look at up to 15 bytes too many, and so say no wrongly. */
function isAscii(start: number, end: number): boolean {
  const { view } = reader;
  for (let at = start; at < end; at += 16) {
    const front = view.getInt32(at, true) | view.getInt32(at + 4, true);
    if ((front | view.getInt32(at + 8, true) | view.getInt32(at + 12, true)) & 0x80808080)
      return false;
  }
  return true;
}

/**
 * Engines decode ASCII some thirty times as fast as anything else. So they get a copy with no high
 * bits, and the strings that had some are decoded, and checked, one by one.
 */
function withoutHighBits(bytes: Uint8Array): Uint8Array {
  const words = (scratch ??= new Int32Array(WINDOW / 4));
  const copy = new Uint8Array(words.buffer, 0, bytes.length);
  copy.set(bytes);
  for (let index = (bytes.length - 1) >> 2; index >= 0; index--) words[index]! &= 0x7f7f7f7f;
  return copy;
}

/** The first window for the bytes just loaded. A small input serves as it is, which spares a view. */
export function firstWindow(input: Uint8Array): string {
  return input.length <= WINDOW && isAscii(0, input.length) ? decodeUtf8(input) : "";
}

/** Makes the text cover the ASCII from `start` to `end`. */
export function moveWindow(start: number, end: number): void {
  const limit = Math.max(end, Math.min(start + WINDOW, reader.length));
  const bytes = reader.bytes.subarray(start, limit);
  reader.text = decodeUtf8(limit === end || isAscii(start, limit) ? bytes : withoutHighBits(bytes));
  reader.textStart = start;
}
