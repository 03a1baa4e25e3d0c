// Flat keys, sorted into a tree one level at a time, since only the codec knows which dots nest.
import type { Entry } from "./style.js";

/** All that a source holds for one place. */
export interface Slot {
  /** The values of the key itself. */
  readonly values: Entry[];
  /** The values of longer keys, by what follows this place's key. */
  readonly below: Map<string, Entry[]>;
}

export const emptySlot = (): Slot => ({ values: [], below: new Map() });

/** Adds values at `rest` below a slot, or with no `rest` to the slot itself. */
export function addTo(slot: Slot, rest: string | undefined, values: readonly Entry[]): void {
  let list = rest === undefined ? slot.values : slot.below.get(rest);
  if (!list) slot.below.set(rest as string, (list = []));
  for (const value of values) list.push(value);
}

/** A key as its first step and the rest. */
export type Split = readonly [head: string, rest: string | undefined];

/** Splits a key after `length` characters, where `a.b`, `a[b]` or `a[]` goes on from there. */
export function splitAt(key: string, length: number, separator: string): Split | undefined {
  const head = key.slice(0, length);
  if (key.startsWith(separator, length)) return [head, key.slice(length + separator.length)];
  const close = key[length] === "[" ? key.indexOf("]", length) : -1;
  if (close < 0) return undefined;
  if (close === length + 1) return close === key.length - 1 ? [head, undefined] : undefined;
  return [head, key.slice(length + 1, close) + key.slice(close + 1)];
}

/** Splits a key at the first place where it goes on. */
export function splitFirst(key: string, separator: string): Split {
  const places = [key.indexOf(separator), key.indexOf("[")].filter((place) => place >= 0);
  const split = places.length ? splitAt(key, Math.min(...places), separator) : undefined;
  return split ?? [key, undefined];
}

/** The slots one level down, by the first step of their keys. */
export function divide(slot: Slot, split: (key: string) => Split): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  for (const [key, values] of slot.below) {
    const [head, rest] = split(key);
    let child = slots.get(head);
    if (!child) slots.set(head, (child = emptySlot()));
    addTo(child, rest, values);
  }
  return slots;
}
