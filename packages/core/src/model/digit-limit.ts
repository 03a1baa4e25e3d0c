// Enforces `maxDigits` on exact numbers.
import { DEFAULT_MAX_DIGITS } from "@twoway/parser/internal";
import { Abort, type Run } from "./run.js";
import { tooManyDigits } from "../issues/catalogue/limits.js";
import { JSON_NUMBER } from "../values/digits.js";

/** Aborts the call if `size`, a count of digits, exceeds `maxDigits`. */
export function limitSize(size: number, run: Run): void {
  const limit = run.options.maxDigits ?? DEFAULT_MAX_DIGITS;
  if (size <= limit) return;
  throw new Abort(run.draft(undefined, tooManyDigits(limit)));
}

/**
 * Aborts the call if an exact number's digits, plus the size of its exponent, exceed `maxDigits`.
 */
export function limitDigits(digits: string, run: Run): void {
  const [, , whole = "", fraction = "", power = 0] = JSON_NUMBER.exec(digits) ?? [];
  limitSize(whole.length + fraction.length + Math.abs(Number(power)), run);
}

/** Parses digits that match `PLAIN_DIGITS`, and enforces `maxDigits`. */
export function readInteger(digits: string, run: Run): bigint {
  limitSize(digits.length - (digits[0] === "-" ? 1 : 0), run);
  return BigInt(digits);
}

/** An integer's digits. It enforces `maxDigits`, so that what is written can be read back. */
export function spellInteger(integer: number | bigint, run: Run): string {
  const digits = String(integer);
  limitSize(digits.length - (integer < 0 ? 1 : 0), run);
  return digits;
}
