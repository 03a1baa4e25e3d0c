import { Random } from "../../../core/src/testing/random.js";

/** Makes one input from the case's seed and throws on a disagreement. Gives whether it was accepted. */
export type Target = (one: Case) => boolean | Promise<boolean>;

/** Stands for the value of a text or call that was refused. */
export const REFUSED: symbol = Symbol("refused");

/** Spreads a seed's bits, so that neighbouring cases have nothing in common. */
function scramble(seed: number): number {
  const mixed = Math.imul(seed ^ (seed >>> 16), 0x21f0aaad);
  return Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
}

export class Case {
  readonly random: Random;
  /** What to print if the case fails. */
  readonly facts: Record<string, unknown> = {};

  constructor(readonly seed: number) {
    this.random = new Random(scramble(seed));
  }

  note(facts: Record<string, unknown>): void {
    Object.assign(this.facts, facts);
  }

  holds(law: string, condition: boolean): void {
    if (!condition) throw new Error(`Broken: ${law}`);
  }

  /** Strict deep equality that also sees the order of keys. */
  same(law: string, actual: unknown, expected: unknown): void {
    if (identical(actual, expected)) return;
    this.note({ actual, expected });
    this.holds(law, false);
  }
}

const isTemporal = (value: object): boolean =>
  Object.prototype.toString.call(value).startsWith("[object Temporal.");

function identical(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (Array.isArray(a)) {
    const items = b as unknown[];
    return a.length === items.length && items.every((item, at) => identical(a[at], item));
  }
  if (a instanceof Uint8Array) return Buffer.compare(a, b as Uint8Array) === 0;
  if (a instanceof Date) return Object.is(+a, +b);
  if (a instanceof URL || a instanceof Error || isTemporal(a))
    return String(a as unknown) === String(b as unknown);
  if (a instanceof Map || a instanceof Set) return identical([...a], [...(b as Set<unknown>)]);
  return identical(Object.keys(a), Object.keys(b)) && identical(Object.values(a), Object.values(b));
}
