import { getField, type Fields } from "@twoway/core/internal";

/** A typed field that `gather` did not find: a class's getter, say, or one that is not enumerable. */
export function inheritedField(owner: Fields, name: string): unknown {
  return name in owner ? getField(owner, name) : undefined;
}

/** The keys of an object's members that are not `known`, and are not `undefined`. */
export function undeclaredKeys(holder: Fields, known: { has(key: string): boolean }): string[] {
  return Object.keys(holder).filter((key) => !known.has(key) && holder[key] !== undefined);
}
