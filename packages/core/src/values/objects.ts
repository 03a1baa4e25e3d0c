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
  // Another realm's `Object.prototype` is known by what it holds.
  const inherited = holder !== owner;
  return !holder || (inherited && Object.hasOwn(holder, "isPrototypeOf")) ? undefined : owner[name];
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn(target: Fields, key: string, value: unknown): void {
  if (key !== "__proto__") target[key] = value;
  else {
    const property = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(target, key, property);
  }
}
