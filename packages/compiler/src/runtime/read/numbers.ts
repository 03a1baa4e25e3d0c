import { scaled } from "@twoway/core/internal";
import { cut } from "./pieces.js";
import { giveUp, reader } from "./reader.js";

/** The powers of ten that a double holds exactly. */
const POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];

// These two take four bytes from which the code of "0" has been taken.

/** The top bit of the first byte that is no digit. Bits after it may be wrong. */
const nonDigits = (word: number): number => (word | (word + 0x76767676)) & 0x80808080;

/** Pairs first, then the two pairs. */
function fourDigits(word: number): number {
  const pairs = (Math.imul(word, 10) + (word >> 8)) & 0x00ff00ff;
  return (pairs & 255) * 100 + (pairs >> 16);
}

/** The offset after one or more digits. */
function skipDigits(bytes: Uint8Array, at: number): number {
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

function readByEngine(at: number): number {
  const value = Number(readSpelling(at));
  return Number.isFinite(value) ? value : giveUp();
}

/** What rounding took from `product`, the double nearest to `a * b`. This is Dekker's method. */
function productError(a: number, b: number, product: number): number {
  const aHigh = a * 134_217_729 - (a * 134_217_729 - a);
  const bHigh = b * 134_217_729 - (b * 134_217_729 - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/**
 * The double nearest to `(high * scale + low) / 10^places`, or `NaN` where that is too close to call.
 * Dividend and divisor are each held exactly in two doubles. So only the small correction is inexact,
 * by less than 2^-96 of the quotient, and a margin of 2^-90 decides.
 */
function divideExactly(high: number, scale: number, low: number, places: number): number {
  const dividend = high * scale;
  const divisor = places > 22 ? 1e22 * POWERS[places - 22]! : POWERS[places]!;
  const quotient = dividend / divisor;
  const product = quotient * divisor;
  let remainder = dividend - product - productError(quotient, divisor, product);
  remainder += productError(high, scale, dividend) + low;
  if (places > 22) remainder -= quotient * productError(1e22, POWERS[places - 22]!, divisor);
  const correction = remainder / divisor;
  const margin = quotient * 1e-27;
  const value = quotient + (correction + margin);
  return value === quotient + (correction - margin) ? value : NaN;
}

/**
 * Goes on at `at` with the rest of a fraction that began at `point`, and with an exponent. `high` is
 * what the digits before it make, of which at most 15 are significant.
 */
function readLongNumber(start: number, point: number, at: number, high: number): number {
  const { bytes } = reader;
  const first = at;
  let low = 0;
  for (let digit; (digit = bytes[at]! ^ 48) < 10; at++) low = (low * 10 + digit) | 0;
  const lowDigits = at - first;
  let places = at - point;
  if ((bytes[at]! | 32) === 101) {
    const sign = bytes[++at];
    if (sign === 43 || sign === 45) at++;
    let exponent = 0;
    for (const end = skipDigits(bytes, at); at < end; at++)
      exponent = exponent * 10 + (bytes[at]! ^ 48);
    places += sign === 45 ? exponent : -exponent;
  }
  if (lowDigits > 7 || places < 0 || places > 44) return readByEngine(start);
  const value = divideExactly(high, POWERS[lowDigits]!, low, places);
  if (Number.isNaN(value)) return readByEngine(start);
  reader.at = at;
  return bytes[start] === 45 ? -value : value;
}

/** The nearest double. Up to 15 digits and a power of ten are exact, so one division rounds rightly. */
export function readNumber(start: number): number {
  const { bytes, view } = reader;
  const negative = bytes[start] === 45;
  let at = negative ? start + 1 : start;
  let value = bytes[at++]! ^ 48;
  if (value > 9) giveUp();
  let digit: number;
  if (value !== 0) for (; (digit = bytes[at]! ^ 48) < 10; at++) value = value * 10 + digit;
  if (value >= 1e15) return readByEngine(start);
  if (bytes[at] === 46) {
    const point = ++at;
    for (; value < 1e11; at += 4) {
      const word = view.getInt32(at, true) ^ 0x30303030;
      if (nonDigits(word) !== 0) break;
      value = value * 10_000 + fourDigits(word);
    }
    for (; (digit = bytes[at]! ^ 48) < 10; at++) {
      if (value >= 1e14) return readLongNumber(start, point, at, value);
      value = value * 10 + digit;
    }
    if (at === point) giveUp();
    if (at - point > 22 || (bytes[at]! | 32) === 101)
      return readLongNumber(start, point, at, value);
    value /= POWERS[at - point]!;
  } else if ((bytes[at]! | 32) === 101) return readLongNumber(start, at, at, value);
  reader.at = at;
  return negative ? -value : value;
}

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
 * counted with no branch, since the length of a small number cannot be foreseen.
 */
export function readInt(start: number): number {
  const { bytes, view } = reader;
  const word = view.getInt32(start, true) ^ 0x30303030;
  const others = nonDigits(word);
  // Up to the mark on the first of those, or all 32.
  const bits = 32 - Math.clz32(~others & ((others - 1) | 0));
  let at = start + (bits >> 3);
  let value = fourDigits(word << (32 - (bits & 56)));
  let byte = bytes[at]!;
  for (; (byte ^ 48) < 10; byte = bytes[++at]!) value = (value * 10 + (byte ^ 48)) | 0;
  const length = at - start;
  if (length === 0 || length > 9 || byte === 46 || (byte | 32) === 101)
    return readUnusualInt(start);
  // Both are negative for a leading zero, and neither alone is rare enough for a branch.
  if ((((word & 255) - 1) & (1 - length)) < 0) giveUp();
  reader.at = at;
  return value;
}
