import { scaled } from "@twoway/core/internal";
import { giveUp } from "../give-up.js";
import { valueOfFour, nonDigits, readSpelling } from "./digits.js";
import { reader } from "./reader.js";

/** An integer that is negative, long, or spelled with a fraction or an exponent. */
function readUnusualInt(start: number): number {
  const { bytes } = reader;
  const first = bytes[start] === 45 ? start + 1 : start;
  let at = first;
  let value = 0;
  for (let digit; (digit = bytes[at]! ^ 48) < 10; at++) value = value * 10 + digit;
  if (at > first && bytes[first] !== 48 && bytes[at] !== 46 && (bytes[at]! | 32) !== 101) {
    reader.at = at;
    if (first > start) value = -value;
  } else {
    const spelling = readSpelling(start);
    value = scaled(spelling).exponent < 0 ? NaN : Number(spelling) + 0;
  }
  return Number.isSafeInteger(value) ? value : giveUp();
}

/**
 * A safe integer, judged by its digits. Up to nine of them need no floating point. The first four are
 * counted with no branch, since the processor cannot predict the length of a small number.
 */
export function readInt(start: number): number {
  const { bytes, view } = reader;
  const word = view.getInt32(start, true) ^ 0x30303030;
  const others = nonDigits(word);
  // Up to the mark on the first of those, or all 32.
  const bits = 32 - Math.clz32(~others & ((others - 1) | 0));
  let at = start + (bits >> 3);
  let value = valueOfFour(word << (32 - (bits & 56)));
  let byte = bytes[at]!;
  for (; (byte ^ 48) < 10; byte = bytes[++at]!) value = (value * 10 + (byte ^ 48)) | 0;
  const length = at - start;
  if (length === 0 || length > 9 || byte === 46 || (byte | 32) === 101)
    return readUnusualInt(start);
  // Both terms are negative only for a leading zero. One test of both is easier to predict than two.
  if ((((word & 255) - 1) & (1 - length)) < 0) giveUp();
  reader.at = at;
  return value;
}
