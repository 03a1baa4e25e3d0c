import { classNameOf, isPlainObject, setOwn } from "@twoway/core/internal";

/**
 * A copy of a value that a definition holds, through which the definition cannot be changed. Arrays
 * and plain objects are frozen. An instance of a user's class cannot be copied, and is given as it is.
 */
export function frozenCopy<T>(value: T, copies: Map<unknown, unknown> = new Map()): T {
  if (copies.has(value)) return copies.get(value) as T;
  // A codec in `meta` is frozen already, and its identity matters.
  if (isPlainObject(value) && "~standard" in value) return value;
  const copyOf = (part: unknown): unknown => frozenCopy(part, copies);
  if (Array.isArray(value) || isPlainObject(value)) {
    const copy = (Array.isArray(value) ? [] : {}) as Record<string, unknown>;
    copies.set(value, copy);
    for (const [key, part] of Object.entries(value)) setOwn(copy, key, copyOf(part));
    return Object.freeze(copy) as T;
  }
  switch (classNameOf(value)) {
    case "Date":
      return new Date(value as Date) as T;
    case "URL":
      return new URL(value as URL) as T;
    case "Uint8Array":
      return new Uint8Array(value as Uint8Array) as T;
    case "Set": {
      const copy = new Set();
      copies.set(value, copy);
      for (const item of value as Set<unknown>) copy.add(copyOf(item));
      return copy as T;
    }
    case "Map": {
      const copy = new Map();
      copies.set(value, copy);
      for (const [key, item] of value as Map<unknown, unknown>) copy.set(copyOf(key), copyOf(item));
      return copy as T;
    }
    default:
      return value;
  }
}
