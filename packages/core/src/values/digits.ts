// Numbers as they are spelled, before any rounding.
import type { Run } from "../model/run.js";

/** JSON's number grammar. The groups are the sign, the whole part, the fraction and the exponent. */
export const JSON_NUMBER = /^(-?)(0|[1-9]\d*)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/;

/** An integer with no fraction, exponent or leading zero. */
export const PLAIN_DIGITS = /^-?(?:0|[1-9]\d*)$/;

/** The value `significand × 10^exponent`. The significand has no zero at its end, and zero's is "". */
export interface Scaled {
  readonly negative: boolean;
  readonly significand: string;
  readonly exponent: number;
}

/** Takes apart a spelling that fits `JSON_NUMBER`, with no arithmetic on its digits. */
export function scaled(digits: string): Scaled {
  const [, sign, whole = "", fraction = "", power = 0] = JSON_NUMBER.exec(digits) ?? [];
  const all = whole + fraction;
  let end = all.length;
  while (all[end - 1] === "0") end--;
  const exponent = end ? +power + whole.length - end : 0;
  return { negative: !!sign, significand: all.slice(0, end), exponent };
}

/** Whether a spelling that fits `JSON_NUMBER` is no whole number: `1.5` and `1e-1`, but not `1.5e1`. */
export function hasFraction(digits: string): boolean {
  const [, , whole = "", fraction = "", power = 0] = JSON_NUMBER.exec(digits) ?? [];
  return /[1-9]/.test((whole + fraction).slice(Math.max(0, +power + whole.length)));
}

/** Whether a value is a `bigint` such as `json` gives for digits beyond the safe range. */
export function isLongInteger(wire: unknown): wire is bigint {
  return typeof wire === "bigint" && !Number.isSafeInteger(Number(wire));
}

/** Whether a value is a `bigint` that a program made, and not the digits of a text. */
export function isProgramBigint(value: unknown, run: Run): boolean {
  return typeof value === "bigint" && !(run.source && isLongInteger(value));
}
