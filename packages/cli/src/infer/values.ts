// Samples are JSON values whose numbers are `RawNumber`s, so that no digit is lost before
// inference.
import { RawNumber } from "@twoway/parser/internal";

export type SampleObject = Readonly<Record<string, unknown>>;

export type ValueType = "null" | "boolean" | "string" | "number" | "array" | "object";

export function typeOf(value: unknown): ValueType {
  if (value === null) return "null";
  if (value instanceof RawNumber) return "number";
  return Array.isArray(value) ? "array" : (typeof value as ValueType);
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

/** The values that each key has among some objects, in the order in which keys first appear. */
export function columnsOf(objects: readonly SampleObject[]): Map<string, unknown[]> {
  const columns = new Map<string, unknown[]>();
  for (const object of objects) {
    for (const [key, value] of Object.entries(object)) append(columns, key, value);
  }
  return columns;
}

function append<Key, T>(groups: Map<Key, T[]>, key: Key, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** The only type among some values, ignoring `null`, or `undefined` if there is not exactly one. */
export function soleType(values: readonly unknown[]): ValueType | undefined {
  const types = new Set(values.map(typeOf));
  types.delete("null");
  return types.size === 1 ? [...types][0] : undefined;
}
