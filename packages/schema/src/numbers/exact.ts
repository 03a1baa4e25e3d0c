// Arithmetic on numbers as they are spelled, so that no bound is judged by a rounded value.
import { scaled } from "@twoway/core/internal";
import { RawNumber } from "@twoway/parser/internal";

/** The value `units × 10^exponent`. */
export interface Exact {
  readonly units: bigint;
  readonly exponent: number;
}

/** A number in a wire value. It is a `RawNumber` if no double prints as the same text. */
export type WireNumber = number | RawNumber;

export const isWireNumber = (value: unknown): value is WireNumber =>
  typeof value === "number" || value instanceof RawNumber;

/** A double stands for its shortest spelling, which is what a text holds. */
export function exact(value: WireNumber | bigint | string): Exact {
  const { negative, significand, exponent } = scaled(String(value));
  const units = BigInt(significand || 0);
  return { units: negative ? -units : units, exponent };
}

function aligned(a: Exact, b: Exact): [bigint, bigint, number] {
  const exponent = Math.min(a.exponent, b.exponent);
  const widen = (one: Exact): bigint => one.units * 10n ** BigInt(one.exponent - exponent);
  return [widen(a), widen(b), exponent];
}

/** Negative where `a` is less. */
export function order(a: Exact, b: Exact): number {
  const [left, right] = aligned(a, b);
  return left < right ? -1 : left > right ? 1 : 0;
}

export function plus(a: Exact, b: Exact): Exact {
  const [left, right, exponent] = aligned(a, b);
  return { units: left + right, exponent };
}

export const times = (a: Exact, count: bigint): Exact => ({ ...a, units: a.units * count });

/** How often a positive `step` goes into `a`, rounded down. */
export function floorSteps(a: Exact, step: Exact): bigint {
  const [left, right] = aligned(a, step);
  return left / right - (left % right < 0n ? 1n : 0n);
}

export function isMultiple(a: Exact, step: Exact): boolean {
  const [left, right] = aligned(a, step);
  return left % right === 0n;
}

/** The least number that is a multiple of both. */
export function commonMultiple(a: Exact, b: Exact): Exact {
  const [left, right, exponent] = aligned(a, b);
  let [divisor, rest] = [left, right];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  return { units: (left / divisor) * right, exponent };
}

/** The number in JSON's grammar, in plain digits unless that takes very many zeros. */
export function spell(value: Exact): string {
  let { units, exponent } = value;
  if (!units) return "0";
  for (; units % 10n === 0n; exponent++) units /= 10n;
  const sign = units < 0n ? "-" : "";
  const digits = String(units < 0n ? -units : units);
  if (exponent > 40 || exponent + digits.length < -40) return `${sign}${digits}e${exponent}`;
  if (exponent >= 0) return sign + digits + "0".repeat(exponent);
  const padded = digits.padStart(1 - exponent, "0");
  return `${sign}${padded.slice(0, exponent)}.${padded.slice(exponent)}`;
}

export const toDouble = (value: Exact): number => Number(spell(value));

export function toWireNumber(value: Exact): WireNumber {
  const text = spell(value);
  return String(Number(text)) === text ? Number(text) : new RawNumber(text);
}

/** The double next to a finite one, upward for 1 and downward for -1. */
export function nextDouble(value: number, way: 1 | -1): number {
  if (value === 0) return way * Number.MIN_VALUE;
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  view.setBigInt64(0, view.getBigInt64(0) + (value * way > 0 ? 1n : -1n));
  return view.getFloat64(0);
}
