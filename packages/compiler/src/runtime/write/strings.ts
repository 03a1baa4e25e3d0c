// Strings as `JSON.stringify` writes them. Each length has its own quickest way into the buffer.
import { batchesPay, fillGaps, leaveGap, LONGEST_IN_BATCH, noteString } from "./batch.js";
import { bytes, FULL, insert, output, span } from "./buffer.js";
import { encoder, ESCAPES, PIECE, staged, writeRest, writeStaged } from "./characters.js";
import { flush } from "./output.js";
import { unitAt } from "../string-methods.js";

const SURROGATE = /[\ud800-\udfff]/;

/** From this length on, a native copy pays for its call. */
const LONG = 48;

/** The same for a copy that a batch shares. */
const MIDDLING = 24;

/** An output that ends before this offset has too few strings to share the cost of a copy. */
const SHORT_OUTPUT = 400;

/** Native copies are quick for ASCII alone, so a few characters are tried first. */
function seemsAscii(text: string): boolean {
  const { length } = text;
  const sample =
    unitAt.call(text, length >> 2) |
    unitAt.call(text, length >> 1) |
    unitAt.call(text, (3 * length) >> 2);
  return sample < 0x80;
}

/** Any characters, from `start` on. Text may get an insert, and those must be made in order. */
function writeAny(at: number, text: string, start: number): number {
  if (output.form !== "text") return writeRest(at, text, start);
  at = fillGaps(at);
  const { length } = output.inserts;
  at = writeRest(at, text, start);
  // An insert ends a batch early, so many of them make batches a loss.
  if (output.inserts.length > length) noteString(false);
  return at;
}

function writeNatively(at: number, text: string): number {
  const { written } = encoder().encodeInto(text, staged.bytes);
  // It replaces a lone surrogate.
  return written === text.length || (output.form === "bytes" && !SURROGATE.test(text))
    ? writeStaged(at, written)
    : writeAny(at, text, 0);
}

/** At most a piece. */
function writePiece(at: number, text: string): number {
  const { length } = text;
  if (at > FULL) at = flush(at);
  if (!seemsAscii(text)) return writeAny(at, text, 0);
  if (length >= MIDDLING && length <= LONGEST_IN_BATCH && batchesPay()) return leaveGap(at, text);
  const end = length < LONG ? writeAny(at, text, 0) : writeNatively(at, text);
  noteString(end - at === length);
  return end;
}

function writeLong(at: number, text: string): number {
  let start = 0;
  while (text.length - start > PIECE) {
    const splitsPair = (unitAt.call(text, start + PIECE - 1) & 0xfc00) === 0xd800;
    at = writePiece(at, text.slice(start, (start += splitsPair ? PIECE - 1 : PIECE)));
  }
  return writePiece(at, text.slice(start));
}

/** What stands between a string's quotes. */
export function writeCharacters(at: number, text: string): number {
  const { length } = text;
  if (length >= MIDDLING && (length >= LONG || at >= SHORT_OUTPUT))
    return length > PIECE ? writeLong(at, text) : writePiece(at, text);
  for (let index = 0; index < length; index++) {
    const code = unitAt.call(text, index);
    if (code > 0x7f || ESCAPES[code] !== 0) return writeAny(at + index, text, index);
    bytes[at + index] = code;
  }
  return at + length;
}

export function writeString(at: number, text: string): number {
  bytes[at] = 0x22;
  at = writeCharacters(at + 1, text);
  bytes[at] = 0x22;
  return at + 1;
}

/** Text that is JSON already, or a piece of it. */
export function writeRaw(at: number, text: string): number {
  const { length } = text;
  if (at > FULL) at = flush(at);
  let index = 0;
  for (; index < length && index < PIECE; index++) {
    const code = unitAt.call(text, index);
    if (code > 0x7f) break;
    bytes[at++] = code;
  }
  if (index === length) return at;
  const rest = text.slice(index);
  if (output.form === "text") return insert(fillGaps(at), rest);
  if (length <= PIECE) return at + encoder().encodeInto(rest, span(at, 3 * length)).written;
  at = flush(at);
  output.chunks.push(encoder().encode(rest));
  return at;
}
