// Flat keys, sorted into a tree one level at a time, since only the codec knows which dots nest.
// A key is only ever sliced, never joined, so a long key costs no more for being deep.
import type { Entry } from "./style.js";

/** An entry below a slot. `rest` is what follows the slot's own key: `.city`, `[0][sku]`. */
export type Part = readonly [rest: string, entry: Entry];

/** All that an input holds at one path, in the order that it came. */
export interface Slot {
  /** The entries of the key itself. */
  readonly values: Entry[];
  /** The entries of longer keys. */
  readonly below: Part[];
  /** The key ended in `[]`. */
  listed: boolean;
}

export const emptySlot = (): Slot => ({ values: [], below: [], listed: false });

/** Adds an entry at `rest` below a slot, or with no `rest` to the slot itself. */
export function addTo(slot: Slot, rest: string, entry: Entry): void {
  if (rest === "[]") slot.listed = true;
  if (rest === "" || rest === "[]") slot.values.push(entry);
  else slot.below.push([rest, entry]);
}

/** A key as its first step and the rest, which is `""` where the key ends there. */
export type Split = readonly [head: string, rest: string];

/** Whether a new step starts at this offset of a key. */
export const startsStep = (key: string, at: number, separator: string): boolean =>
  key[at] === "[" || key.startsWith(separator, at);

/** Splits `[a.b][c]` into `a.b` and `[c]`. What stands in brackets is one step, whatever it holds. */
export function splitBrackets(rest: string, separator: string): Split | undefined {
  if (rest[0] !== "[") return undefined;
  for (let close = rest.indexOf("]"); close > 0; close = rest.indexOf("]", close + 1)) {
    if (close === rest.length - 1 || startsStep(rest, close + 1, separator)) {
      return [rest.slice(1, close), rest.slice(close + 1)];
    }
  }
  return undefined;
}

/** A `rest` without the separator that leads it. */
export const nameIn = (rest: string, separator: string): string =>
  rest.startsWith(separator) ? rest.slice(separator.length) : rest;

/** Splits a `rest` after its first step. */
export function splitFirst(rest: string, separator: string): Split {
  const bracketed = splitBrackets(rest, separator);
  if (bracketed) return bracketed;
  const name = nameIn(rest, separator);
  // A bracket that is never closed starts no step.
  let end = rest[0] === "[" ? name.length : 0;
  while (end < name.length && !startsStep(name, end, separator)) end++;
  return [name.slice(0, end), name.slice(end)];
}

/** The slots one level down, by the first step of their keys. */
export function divide(slot: Slot, split: (rest: string) => Split): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  for (const [key, entry] of slot.below) {
    const [head, rest] = split(key);
    let child = slots.get(head);
    if (!child) slots.set(head, (child = emptySlot()));
    addTo(child, rest, entry);
  }
  return slots;
}
