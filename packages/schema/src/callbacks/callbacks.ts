// The users' functions in a codec, and when two of them count as the same.
import { unwrap, type ConvertNode, type Step } from "@twoway/core/internal";
import { absenceOf } from "./absent.js";
import { fingerprintOf } from "./fingerprint.js";

/** Whether building an instance may run code of the class on the values that came. */
function hasAccessors(node: ConvertNode): boolean {
  const base = unwrap(node.base);
  if (base.kind !== "object" || base.settings.unknownKeys === "keep") return true;
  let holder: unknown = node.conversion.Class?.prototype;
  for (; holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
    const held = Object.getOwnPropertyDescriptors(holder);
    if ([...base.declared.keys()].some((name) => Object.hasOwn(held, name))) return true;
  }
  return false;
}

/** The code that decides what a conversion reads and writes. */
export function conversionCallbacks(node: ConvertNode): readonly unknown[] {
  const { callbacks = [], compare, Class } = node.conversion;
  if (Class && !callbacks.length) return hasAccessors(node) ? [Class] : [];
  return [...callbacks, compare].filter((callback) => callback !== undefined);
}

export const stepCallbacks = ({ params }: Step): unknown[] =>
  Object.values(params).filter((value) => typeof value === "function");

/**
 * Two live callbacks are the same only when they are one object, since equal source may close over
 * different values. For one from a snapshot, its fingerprint is all that there is to go by.
 */
export function sameCallback(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!absenceOf(a) && !absenceOf(b)) return false;
  const fingerprint = fingerprintOf(a);
  return fingerprint !== null && fingerprint === fingerprintOf(b);
}

export const sameCallbacks = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((callback, index) => sameCallback(callback, b[index]));
