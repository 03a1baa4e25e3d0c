// An object lists keys such as "7" first and in rising order, but a `Map` and a text keep any order.
import type { Fields } from "../model/layout.js";

const views = /*#__PURE__*/ new WeakSet<object>();

/** Whether an object with these keys may list them in another order than they were set in. */
export function mayBeReordered(keys: readonly string[]): boolean {
  return keys.length > 1 && keys[0]!.charCodeAt(0) < 58;
}

/**
 * A view of `object` that lists its keys as `keys` does, to `Object.keys` and `JSON.stringify`
 * alike. It is the object itself where that is its order already.
 */
export function inOrder(object: Fields, keys: readonly string[]): Fields {
  const same = Object.keys(object).every((key, index) => key === keys[index]);
  if (same) return object;
  const view = new Proxy(object, { ownKeys: () => keys });
  views.add(view);
  return view;
}

/** Whether `inOrder` made this object, so that a copy of it would lose its order. */
export function isOrderedView(object: Fields): boolean {
  return views.has(object);
}
