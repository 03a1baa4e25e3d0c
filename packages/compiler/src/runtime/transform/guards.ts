// Checks for unusual values. Generated code calls them when its own quick check fails.
import {
  classNameOf,
  FIRST_INSTANT,
  isObject,
  isPlainObject,
  JSON_NUMBER,
  LAST_INSTANT,
} from "@twoway/core/internal";
import { giveUp } from "../give-up.js";
import type { Call } from "./call.js";

/** Whether a wire object has a null prototype, so that a property read finds only its own. */
export function inheritsNothing(wire: object): boolean {
  return Object.getPrototypeOf(wire) === null && isObject(wire);
}

/** Whether a typed value is an object that inherits from no `Object.prototype` but this realm's. */
export function isOwner(value: object): boolean {
  return value instanceof Object ? isObject(value) : inheritsNothing(value);
}

export function isRecord(value: unknown): boolean {
  return classNameOf(value) === "Object";
}

/** Whether a value is a `Date` that RFC 3339 can hold. It gives up on another realm's, or a subclass's. */
export function isWritableDate(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  if ((value as Date).getTime !== Date.prototype.getTime)
    return classNameOf(value) === "Date" ? giveUp() : false;
  const time = (value as Date).getTime();
  return time >= FIRST_INSTANT && time <= LAST_INSTANT;
}

/** Whether a value is a good `decimal` whose size needs no arithmetic to judge. */
export function isShortDecimal(value: unknown, call: Call): boolean {
  return (
    typeof value === "string" &&
    value.length <= call.maxDigits &&
    JSON_NUMBER.test(value) &&
    !/e/i.test(value)
  );
}

/** Whether a value is JSON that `json` and `unknown` both take as it is. */
export function isPlainJson(value: unknown, depth: number, call: Call): boolean {
  if (typeof value === "string" || typeof value === "boolean" || value === null) return true;
  if (typeof value !== "object") return Number.isFinite(value);
  if (depth >= call.maxDepth) return false;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      if (!isPlainJson(value[index], depth + 1, call)) return false;
    }
    return true;
  }
  if (!isPlainObject(value)) return false;
  for (const key in value) if (!isPlainJson(value[key], depth + 1, call)) return false;
  return true;
}
