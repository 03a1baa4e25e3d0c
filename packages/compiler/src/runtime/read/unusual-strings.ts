// Strings that hold escapes, or characters beyond ASCII.
import { giveUp } from "../give-up.js";
import { cutOriginal, narrowedEnd } from "./original-strings.js";
import { cut, flatten, plainEnd } from "./pieces.js";
import { reader } from "./reader.js";
import { ESCAPES, hexUnit, unescapeAscii } from "./escapes.js";
import { scratchUnits, unitsToString } from "../scratch.js";
import { unitAt } from "../string-methods.js";

/** How many UTF-16 units are gathered before they become a piece of the string. */
const BATCH = 4096;

// The code point whose UTF-8 starts a word. Overlong forms and surrogates are broken UTF-8.

function twoBytePoint(word: number): number {
  return (word & 0xc0e0) === 0x80c0 && word & 30
    ? ((word & 31) << 6) | ((word >> 8) & 63)
    : giveUp();
}

function threeBytePoint(word: number): number {
  const point = ((word & 15) << 12) | ((word >> 2) & 0xfc0) | ((word >> 16) & 63);
  return (word & 0xc0c0f0) === 0x8080e0 && point >= 0x800 && point >> 11 !== 27 ? point : giveUp();
}

function fourBytePoint(word: number): number {
  const point =
    ((word & 7) << 18) | ((word & 0x3f00) << 4) | ((word >> 10) & 0xfc0) | ((word >> 24) & 63);
  const whole = (word & 0xc0c0c0f8) === (0x808080f0 | 0);
  return whole && point >= 0x10000 && point <= 0x10ffff ? point : giveUp();
}

/** Checks the rest of a string, from its first special byte, and gives the offset after it. */
export function skipUnusual(at: number): number {
  const { bytes, view, narrowed } = reader;
  let surplus = 0;
  for (let byte; (byte = bytes[at]!) !== 34;) {
    if (byte > 127 && narrowed) at = narrowedEnd(at);
    else if (byte > 127) {
      const word = view.getInt32(at, true);
      if (byte < 0xe0) twoBytePoint(word);
      else if (byte < 0xf0) threeBytePoint(word);
      else fourBytePoint(word);
      at += byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
      surplus += byte < 0xe0 ? 1 : 2;
    } else if (byte === 92) {
      if (ESCAPES[bytes[at + 1]!] !== 0) at += 2;
      else if (bytes[at + 1] === 117 && hexUnit(bytes, at + 2) >= 0) at += 6;
      else giveUp();
    } else at = byte < 32 ? giveUp() : plainEnd(at);
  }
  if (reader.original) reader.shift += surplus;
  return at + 1;
}

/** Decodes unit by unit from `at`. Everything from `start` to there is plain ASCII. */
function decodeUnits(start: number, at: number): string {
  const { bytes, view, original, narrowed, shift } = reader;
  const output = scratchUnits;
  let decoded = "";
  if (at - start > 32) decoded = cut(start - shift, at - shift);
  else at = start;
  let surplus = 0;
  let count = 0;
  for (;;) {
    if (count >= BATCH) {
      decoded += flatten(unitsToString(count));
      count = 0;
    }
    const word = view.getInt32(at, true);
    const byte = word & 255;
    if (byte < 128) {
      if (byte === 34) break;
      if (byte !== 92) {
        output[count++] = byte < 32 ? giveUp() : byte;
        at++;
      } else if (bytes[at + 1] === 117) {
        output[count++] = hexUnit(bytes, at + 2);
        at += 6;
      } else {
        output[count++] = ESCAPES[bytes[at + 1]!]! || giveUp();
        at += 2;
      }
    } else if (narrowed) output[count++] = unitAt.call(reader.text, at++);
    else if (byte < 0xe0) {
      output[count++] = twoBytePoint(word);
      at += 2;
      surplus++;
    } else if (byte < 0xf0) {
      const point = threeBytePoint(word);
      // A lone surrogate in the caller's string was encoded as the replacement character.
      output[count++] =
        point === 0xfffd && original ? reader.text.charCodeAt(at - shift - surplus) : point;
      at += 3;
      surplus += 2;
    } else {
      const point = fourBytePoint(word);
      output[count++] = 0xd7c0 + (point >> 10);
      output[count++] = 0xdc00 + (point & 1023);
      at += 4;
      surplus += 2;
    }
  }
  if (original) reader.shift += surplus;
  reader.at = at + 1;
  return flatten(decoded + unitsToString(count));
}

/** The string whose content starts at `start`, and whose first special byte is at `at`. */
export function decodeString(start: number, at: number): string {
  let whole: string | undefined;
  if (reader.bytes[at] === 92) whole = unescapeAscii(start);
  if (reader.original) whole ??= cutOriginal(start, at);
  return whole ?? decodeUnits(start, at);
}
