import type { Fields } from "@twoway/core/internal";

const isContainer = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null;

const keysOf = (container: Fields): (string | number)[] =>
  Array.isArray(container) ? [...container.keys()] : Object.keys(container);

/** Whether two arrays or objects have the very same members, in the same order. */
export function haveSameMembers(a: unknown, b: unknown): boolean {
  if (!isContainer(a) || !isContainer(b)) return false;
  const [keys, others] = [keysOf(a), keysOf(b)];
  return (
    keys.length === others.length &&
    keys.every((key, index) => key === others[index] && Object.is(a[key], b[key]))
  );
}

/** Keeps the objects that were handed out in place, when the value around them is decoded. */
export class FinishedParts {
  private readonly finished = new Set<unknown>();

  /**
   * `decoded`, which must be new, with the finished parts of `shown` in place of its own copies of
   * them. Where it adds nothing to `shown`, it is `shown` itself.
   */
  merge(decoded: unknown, shown: unknown): unknown {
    if (!isContainer(decoded)) return decoded;
    let value = decoded;
    if (isContainer(shown)) {
      if (this.finished.has(shown)) return shown;
      for (const key of keysOf(shown)) {
        const part = shown[key];
        // Unlike an assignment, this does not throw where a callback has frozen the object.
        if (isContainer(part) && Object.hasOwn(decoded, key))
          Reflect.set(decoded, key, this.merge(decoded[key], part));
      }
      if (haveSameMembers(decoded, shown)) value = shown;
    }
    this.finished.add(value);
    return value;
  }
}
