// The globals that mean the same in every program, so that a callback may use them.
import { once } from "@twoway/core/internal";

/** Not `globalThis`, `Function` or `process`, which lead to a program's own state. */
const NAMES = `
  undefined NaN Infinity isFinite isNaN parseFloat parseInt
  decodeURI decodeURIComponent encodeURI encodeURIComponent escape unescape
  Object Array Boolean Number BigInt String Symbol Date RegExp Math JSON Intl Reflect Proxy Promise
  Map Set WeakMap WeakSet WeakRef Iterator Temporal
  Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError
  ArrayBuffer DataView Int8Array Int16Array Int32Array BigInt64Array Float32Array Float64Array
  Uint8Array Uint8ClampedArray Uint16Array Uint32Array BigUint64Array
  URL URLSearchParams TextDecoder TextEncoder atob btoa structuredClone`;

export const standardGlobals: () => ReadonlySet<string> = /*#__PURE__*/ once(
  () => new Set(NAMES.trim().split(/\s+/)),
);

export const sourceOf = (callback: unknown): string => Function.prototype.toString.call(callback);

/** The native functions among those globals and their members, each with a path such as `JSON.parse`. */
const nativePaths = /*#__PURE__*/ once(() => {
  const paths = new Map<unknown, string>();
  const add = (value: unknown, path: string): void => {
    const isNative = typeof value === "function" && /\{\s*\[native code\]/.test(sourceOf(value));
    if (isNative && !paths.has(value)) paths.set(value, path);
  };
  for (const name of standardGlobals()) {
    const global: unknown = Reflect.get(globalThis, name);
    add(global, name);
    for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(Object(global))))
      add(value, `${name}.${key}`);
  }
  return paths;
});

/**
 * Text that stands for one built-in function, such as `BigInt`. It is the source, which is little
 * more than the name, unless another has the same, as `Date.parse` and `JSON.parse` do.
 */
export function builtInText(callback: unknown): string | undefined {
  const path = nativePaths().get(callback);
  if (path === undefined) return undefined;
  const source = sourceOf(callback);
  const alike = [...nativePaths().keys()].filter((other) => sourceOf(other) === source);
  return alike.length > 1 ? path : source;
}
