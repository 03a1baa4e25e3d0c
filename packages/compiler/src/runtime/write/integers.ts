// Integers, four digits to a store. A store may spill past the number, where the next one lands.
import { bytes, view } from "./buffer.js";

/** The characters of 0 to 9999, with leading zeros, the first in the lowest byte. */
export function fourDigits(value: number): number {
  // Multiplying and shifting divides both pairs by ten at once.
  const hundreds = Math.imul(value, 5243) >> 19;
  const pairs = hundreds | ((value - hundreds * 100) << 16);
  const tens = (Math.imul(pairs, 103) >> 10) & 0x000f000f;
  return tens | ((pairs - tens * 10) << 8) | 0x30303030;
}

function writeUpToFour(at: number, value: number): number {
  // The sign bits count the leading zeros with no branch to mispredict.
  const zeros = ((value - 10) >>> 31) + ((value - 100) >>> 31) + ((value - 1000) >>> 31);
  view.setInt32(at, fourDigits(value) >> (zeros << 3), true);
  return at + 4 - zeros;
}

/** 0 to 99,999,999, with leading zeros. */
export function writeEight(at: number, value: number): number {
  const upper = (value / 10000) | 0;
  view.setInt32(at, fourDigits(upper), true);
  view.setInt32(at + 4, fourDigits(value - upper * 10000), true);
  return at + 8;
}

export function writeUpToEight(at: number, value: number): number {
  if (value < 10000) return writeUpToFour(at, value);
  const upper = (value / 10000) | 0;
  at = writeUpToFour(at, upper);
  view.setInt32(at, fourDigits(value - upper * 10000), true);
  return at + 4;
}

function writeLargeOrNegative(at: number, value: number): number {
  if (value < 0) {
    bytes[at++] = 0x2d;
    value = -value;
  }
  if (value < 1e8) return writeUpToEight(at, value | 0);
  const upper = Math.floor(value / 1e8);
  return writeEight(writeUpToEight(at, upper | 0), (value - upper * 1e8) | 0);
}

/** A safe integer. `-0` is written as `0`. */
export function writeInteger(at: number, value: number): number {
  return value >= 0 && value < 1e8
    ? writeUpToEight(at, value | 0)
    : writeLargeOrNegative(at, value);
}
