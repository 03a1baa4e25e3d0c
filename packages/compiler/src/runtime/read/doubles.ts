import { giveUp } from "../give-up.js";
import { POWERS, productError } from "../exact-arithmetic.js";
import { valueOfFour, nonDigits, readSpelling, skipDigits } from "./digits.js";
import { reader } from "./reader.js";

function readByEngine(at: number): number {
  const value = Number(readSpelling(at));
  return Number.isFinite(value) ? value : giveUp();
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
      value = value * 10_000 + valueOfFour(word);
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
