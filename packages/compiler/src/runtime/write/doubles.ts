// Doubles as `String` writes them: the fewest digits that read back, and of those the nearest.
import { POWERS, productError } from "../exact-arithmetic.js";
import { fourDigits, writeEight, writeInteger, writeUpToEight } from "./integers.js";
import { bytes, view } from "./buffer.js";
import { writeRaw } from "./strings.js";

const bits = /*#__PURE__*/ new DataView(/*#__PURE__*/ new ArrayBuffer(8));

/** Far more than the error of the one rounding below. A closer decision is left to `String`. */
const MARGIN = 1e-6;

/**
 * A positive double from 1e-6 to 1e15 that is no integer, or -1 where the digits are too close to
 * call. It is scaled to 17 digits before the point, exactly, as the sum of two doubles. A decimal
 * reads back as this double when it lies within `reach` of that: half the gap to the neighbours.
 */
function writeFraction(at: number, value: number): number {
  bits.setFloat64(0, value, true);
  const high = bits.getInt32(4, true);
  // A power of two is nearer to the neighbour below it than to the one above.
  if (!(high & 0xfffff) && !bits.getInt32(0, true)) return -1;
  // The multiplier is log10(2) in fixed point, so this is the decimal exponent or one more.
  let exponent = (Math.imul((high >> 20) - 1023, 78913) >> 18) + 1;
  if (value * POWERS[16 - exponent]! < 1e16) exponent--;
  if (exponent < -6) return -1;
  const scale = POWERS[16 - exponent]!;
  bits.setInt32(0, 0, true);
  bits.setInt32(4, (high & 0x7ff00000) - (53 << 20), true);
  const reach = bits.getFloat64(0, true) * scale;

  const product = value * scale;
  const error = productError(value, scale, product);

  // The first nine digits, and the rest. Either may be a little out, which the carry below mends.
  let upper = Math.floor(product * 1e-8);
  const rest = product - upper * 1e8 + error;

  // `reach` is from 0.55 to 11.2, so at most one multiple of 100 lies within it, and some integer does.
  let lower = Math.floor(rest * 0.01 + 0.5) * 100;
  let distance = Math.abs(lower - rest);
  if (distance > reach + MARGIN) {
    lower = Math.floor(rest * 0.1 + 0.5) * 10;
    distance = Math.abs(lower - rest);
    if (distance > reach + MARGIN) {
      lower = Math.floor(rest + 0.5);
      distance = Math.abs(lower - rest);
      if (distance > 0.5 - MARGIN) return -1;
    } else if (distance > 5 - MARGIN) return -1;
  }
  if (distance > reach - MARGIN) return -1;
  if (lower < 0) {
    lower += 1e8;
    upper--;
  } else if (lower >= 1e8) {
    lower -= 1e8;
    upper++;
  }
  if (upper < 1e8 || upper >= 1e9) return -1;
  return placeDigits(at, upper | 0, lower | 0, exponent);
}

/** Seventeen digits, nine and eight, of which the first stands for `10 ** exponent`. */
function placeDigits(at: number, upper: number, lower: number, exponent: number): number {
  let start = at + 1;
  if (exponent < 0) {
    view.setInt32(at, 0x302e3030);
    view.setInt32(at + 4, 0x30303030);
    start -= exponent;
  }
  const first = (upper / 100000000) | 0;
  bytes[start] = 0x30 + first;
  let end = writeEight(writeEight(start + 1, upper - first * 100000000), lower);
  if (exponent >= 0) {
    const point = start + exponent;
    for (let index = at; index < point; index++) bytes[index] = bytes[index + 1]!;
    bytes[point] = 0x2e;
  }
  while (bytes[end - 1] === 0x30) end--;
  return end;
}

function writeLong(at: number, value: number): number {
  if (value === Math.floor(value) && value <= Number.MAX_SAFE_INTEGER) {
    return writeInteger(at, value);
  }
  const end = value >= 1e-6 && value < 1e15 ? writeFraction(at, value) : -1;
  return end < 0 ? writeRaw(at, String(value)) : end;
}

/** A finite double. `-0` keeps its sign. */
export function writeDouble(at: number, value: number): number {
  if (value < 0 || Object.is(value, -0)) bytes[at++] = 0x2d;
  const size = Math.abs(value);
  // Prices and the like. No two decimals of at most 15 digits are the same double, so one that
  // reads back is the shortest.
  const scaled = Math.floor(size * 10000 + 0.5);
  if (size >= 1e8 || scaled / 10000 !== size) return writeLong(at, size);
  const whole = size | 0;
  const fraction = (scaled - whole * 10000) | 0;
  at = writeUpToEight(at, whole);
  if (!fraction) return at;
  const digits = fourDigits(fraction);
  bytes[at] = 0x2e;
  view.setInt32(at + 1, digits, true);
  return at + 5 - (Math.clz32(digits ^ 0x30303030) >> 3);
}
