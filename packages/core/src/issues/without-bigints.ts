import { isPlainObject, objectFrom } from "../values/objects.js";

/**
 * A copy for an issue's params, which must travel as JSON, with each bigint as a string. `open` holds
 * the containers around the value, so that a cycle ends.
 */
export function withoutBigints<T>(value: T, open: readonly unknown[] = []): T {
  if (typeof value === "bigint") return String(value) as T;
  if (open.includes(value)) return value;
  const copy = (item: unknown): unknown => withoutBigints(item, [...open, value]);
  if (Array.isArray(value)) return value.map(copy) as T;
  if (!isPlainObject(value)) return value;
  return objectFrom(Object.entries(value).map(([key, item]) => [key, copy(item)])) as T;
}
