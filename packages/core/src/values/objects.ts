// Reading and writing objects so that no key comes from, or vanishes into, a prototype.

type Fields = Record<string, unknown>;

/** The built-in class of a value: "Object", "Date", "Uint8Array". It holds across realms. */
export function classNameOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a value keeps its data in named properties: an object literal, or a class's instance. */
export function isObject(value: unknown): value is Fields {
  return (
    typeof value === "object" &&
    value !== null &&
    (Object.prototype.toString.call(value) === "[object Object]" ||
      !/Array|^(Date|(Weak)?(Map|Set)|DataView|RegExp|Promise|String|Number|Boolean|BigInt)$/.test(
        classNameOf(value),
      ))
  );
}

/** Whether an object is a literal, or has no prototype, in this realm or another. */
export function isPlainObject(value: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** A member of wire data: an own property, or `undefined`. */
export function getOwn(wire: Fields, key: string): unknown {
  return Object.hasOwn(wire, key) ? wire[key] : undefined;
}

/** A typed field: own or inherited, as getters are, but never from `Object.prototype`. */
export function getField(owner: Fields, name: string): unknown {
  let holder: object | null = owner;
  while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder) as object;
  // Another realm's `Object.prototype` is recognised by its own `isPrototypeOf`.
  const inherited = holder !== owner;
  return !holder || (inherited && Object.hasOwn(holder, "isPrototypeOf")) ? undefined : owner[name];
}

/** Whether assigning this key to a plain object does all that `setOwn` does. */
export function isAssignable(key: string): boolean {
  return !(key.charCodeAt(0) < 58 || key in Object.prototype);
}

/**
 * Sets an own property as `JSON.parse` would, whatever the key is.
 *
 * Assigning `"1000"` makes V8 allocate 1,500 slots. It keeps an object sparse once that has had a
 * huge index, and by itself where indexes have five digits or more. Assigning a key that
 * `Object.prototype` has would call its setter, or throw if it is frozen.
 */
export function setOwn(target: Fields, key: string, value: unknown): void {
  const mayBeIndex = key.length < 5 && key.charCodeAt(0) < 58;
  if (mayBeIndex && +key > 31 && !(+key - 1 in target || 4e9 in target)) {
    target[4e9] = 0;
    delete target[4e9];
  }
  // For a key that was just cut from a text, `in` takes five times as long as this.
  if (Object.prototype.hasOwnProperty.call(Object.prototype, key)) {
    const property = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, key, property);
  } else target[key] = value;
}

/** `Object.fromEntries`, with the memory use of `setOwn`. */
export function objectFrom(entries: Iterable<readonly [string, unknown]>): Fields {
  const object: Fields = {};
  for (const [key, value] of entries) setOwn(object, key, value);
  return object;
}
