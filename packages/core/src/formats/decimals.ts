// Exact arithmetic on numbers as they are spelled. A double counts as its shortest spelling.
import { JSON_NUMBER, scaled, type Scaled } from "../values/digits.js";

/** A finite number, a bigint, or a string in JSON's number grammar. */
export type Numeric = number | bigint | string;

export function isNumeric(value: unknown): value is Numeric {
  if (typeof value === "string") return JSON_NUMBER.test(value);
  return typeof value === "bigint" || Number.isFinite(value);
}

/** As `scaled`, with no zero at the start of the significand either. */
function normalized(value: Numeric): Scaled {
  const parts = scaled(String(value));
  return { ...parts, significand: parts.significand.replace(/^0+/, "") };
}

const signOf = ({ negative, significand }: Scaled): number =>
  significand ? (negative ? -1 : 1) : 0;

/** Negative where `a` is less than `b`, zero where they are equal, and else positive. */
export function compareDecimals(a: Numeric, b: Numeric): number {
  if (typeof a !== "string" && typeof b !== "string") return a < b ? -1 : a > b ? 1 : 0;
  const left = normalized(a);
  const right = normalized(b);
  const sign = signOf(left);
  if (sign !== signOf(right) || !sign) return sign - signOf(right);
  const wider = left.significand.length + left.exponent - right.significand.length - right.exponent;
  if (wider) return sign * wider;
  if (left.significand === right.significand) return 0;
  return left.significand < right.significand ? -sign : sign;
}

/** One spelling for each value: `1.50`, `15e-1` and the double 1.5 all give "1.5". */
export function canonicalNumber(value: Numeric): string {
  if (typeof value === "number") return String(value);
  const double = Number(value);
  if (Number.isFinite(double) && !compareDecimals(String(double), value)) return String(double);
  const { negative, significand, exponent } = normalized(value);
  return `${negative ? "-" : ""}${significand}e${exponent}`;
}

/** A test for whole multiples of a positive `step`. */
export function multiplesOf(step: Numeric): (value: Numeric) => boolean {
  const { significand, exponent } = normalized(step);
  const divisor = BigInt(significand);
  const places = Math.max(0, -exponent);
  const scale = Number(`1e${places}`);
  const units = Number(`${significand}e${exponent + places}`);
  const quick = places <= 15 && Number.isSafeInteger(units);

  return (value) => {
    if (quick && typeof value === "number") {
      // With at most 15 digits a double has one spelling, so this rounding is exact.
      const count = Math.round(value * scale);
      if (Math.abs(count) < 1e15) return count / scale === value && count % units === 0;
    } else if (quick && !places && typeof value === "bigint") return value % BigInt(units) === 0n;
    const parts = normalized(value);
    if (!parts.significand) return true;
    const shift = parts.exponent - exponent;
    // More zeros than the divisor has factors of 2 or 5 change nothing.
    const zeros = Math.min(shift, significand.length * 4);
    return shift >= 0 && BigInt(parts.significand + "0".repeat(zeros)) % divisor === 0n;
  };
}
