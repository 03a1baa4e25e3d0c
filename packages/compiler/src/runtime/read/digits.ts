// The spelling of numbers, which integers and doubles share.
import { giveUp } from "../give-up.js";
import { cut } from "./pieces.js";
import { reader } from "./reader.js";

// These two functions take four bytes, each with the code of "0" subtracted.

/** The top bit of the first byte that is no digit. Bits after it may be wrong. */
export function nonDigits(word: number): number {
  return (word | (word + 0x76767676)) & 0x80808080;
}

/** Pairs first, then the two pairs. */
export function valueOfFour(word: number): number {
  const pairs = (Math.imul(word, 10) + (word >> 8)) & 0x00ff00ff;
  return (pairs & 255) * 100 + (pairs >> 16);
}

/** The offset after one or more digits. */
export function skipDigits(bytes: Uint8Array, at: number): number {
  if ((bytes[at]! ^ 48) > 9) giveUp();
  do at++;
  while ((bytes[at]! ^ 48) < 10);
  return at;
}

/** Checks a number, and gives the offset after it. A digit after a leading zero is left for the caller to refuse. */
export function skipNumber(at: number): number {
  const { bytes } = reader;
  if (bytes[at] === 45) at++;
  at = bytes[at] === 48 ? at + 1 : skipDigits(bytes, at);
  if (bytes[at] === 46) at = skipDigits(bytes, at + 1);
  if ((bytes[at]! | 32) !== 101) return at;
  return skipDigits(bytes, bytes[at + 1] === 43 || bytes[at + 1] === 45 ? at + 2 : at + 1);
}

/** A number as it is spelled. */
export function readSpelling(at: number): string {
  reader.at = skipNumber(at);
  return cut(at - reader.shift, reader.at - reader.shift);
}
