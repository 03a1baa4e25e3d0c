import type { PathKey } from "../issues/issue.js";
import type { Fields } from "../model/layout.js";
import { classNameOf, getOwn, isPlainObject } from "../values/objects.js";

/** The path at which two typed values differ, and what the first one holds there. */
export interface Difference {
  readonly path: PathKey[];
  readonly value: unknown;
}

/**
 * A value's parts by key. An object with no enumerable keys, such as a date, is compared by its
 * text.
 */
function partsOf(value: object): Fields {
  const name = classNameOf(value);
  if (name === "Set" || name === "Map")
    return Object.fromEntries([...(value as Iterable<unknown>)].entries());
  const { toJSON, toString } = value as { toJSON?: unknown; toString?: unknown };
  const text = typeof toJSON === "function" ? toJSON : toString;
  const opaque = !Object.keys(value).length && typeof text === "function";
  return opaque && !isPlainObject(value) && name !== "Array"
    ? { "": text.call(value) }
    : (value as Fields);
}

/** Whether a value is a collection with no items, or a plain object of nothing but those. */
function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return !value.length;
  if (/^(Set|Map)$/.test(classNameOf(value))) return !(value as Set<unknown>).size;
  return (
    isPlainObject(value) &&
    Object.values(value).every((item) => item === undefined || isEmpty(item))
  );
}

/**
 * The first difference between two typed values. With `omitsEmpty`, `b` may lack what is empty in
 * `a`.
 */
export function differenceOf(
  a: unknown,
  b: unknown,
  omitsEmpty: boolean,
  met = new Set<unknown>(),
): Difference | undefined {
  if (Object.is(a, b) || met.has(a)) return undefined;
  if (omitsEmpty && b === undefined && isEmpty(a)) return undefined;
  const here = { path: [], value: a };
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return here;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return here;
  if (Array.isArray(a) && a.length !== (b as unknown[]).length) return here;
  // A class may point back at its owner.
  met.add(a);
  const [left, right] = [partsOf(a), partsOf(b)];
  for (const key of new Set([...Object.keys(left), ...Object.keys(right)])) {
    const below = differenceOf(getOwn(left, key), getOwn(right, key), omitsEmpty, met);
    if (!below) continue;
    if (left !== a) return here;
    return { ...below, path: [Array.isArray(a) ? Number(key) : key, ...below.path] };
  }
  return undefined;
}
