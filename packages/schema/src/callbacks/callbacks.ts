// The users' functions in a codec, and when two of them count as the same.
import {
  canonicalWire,
  definitionOf,
  unwrap,
  type ConvertNode,
  type Step,
} from "@twoway/core/internal";
import { fingerprintOf } from "./fingerprint.js";

/** The functions of one rule or conversion. */
export interface UserCode {
  readonly id: string | undefined;
  readonly callbacks: readonly unknown[];
}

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

/** A message may be a function too, but it decides nothing. */
export const stepCallbacks = ({ params }: Step): unknown[] =>
  Object.values({ ...params, message: undefined }).filter((value) => typeof value === "function");

export const conversionCode = (node: ConvertNode): UserCode => ({
  id: node.conversion.id,
  callbacks: conversionCallbacks(node),
});

/** The name and params of a rule from `defineRule` serve as its id. */
export const definedId = (name: string, params: unknown): string => canonicalWire([name, params]);

export function stepCode(step: Step): UserCode {
  const definition = definitionOf(step);
  const id = definition ? definedId(definition.name, definition.params) : step.params["id"];
  return { id: id as string | undefined, callbacks: stepCallbacks(step) };
}

/** Whether two functions are one object, or have one source and use nothing from outside it. */
export function sameCallback(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  const fingerprint = fingerprintOf(a);
  return fingerprint !== null && fingerprint === fingerprintOf(b);
}

export function sameCode(a: UserCode, b: UserCode): boolean {
  if (a.id !== undefined && a.id === b.id) return true;
  return (
    a.callbacks.length === b.callbacks.length &&
    a.callbacks.every((callback, index) => sameCallback(callback, b.callbacks[index]))
  );
}
