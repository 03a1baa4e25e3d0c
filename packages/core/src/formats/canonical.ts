// Compares wire values by giving each a canonical text.
import { canonicalNumber } from "./decimals.js";
import { classNameOf, isPlainObject } from "../values/objects.js";

/**
 * V8 hashes a string of over 16,383 characters by its length alone, which would make a `Map`
 * quadratic.
 */
const LONGEST_KEY = 8192;

/** A number kept as digits, since a double cannot hold it. */
export class Digits {
  constructor(readonly text: string) {}
}

/** Gives each distinct value a number of its own. */
function numbering(): (value: unknown) => number {
  const numbers = new Map<unknown, number>();
  return (value) => numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;
}

/**
 * A container's text that is longer is replaced by a number, so that no level copies all below it.
 */
const LONGEST_PART = 256;

/** The text of one value, from those of its parts. */
function spell(
  wire: unknown,
  spellPart: (part: unknown) => string,
  numberOf: (value: unknown) => number,
): string {
  if (typeof wire === "string") return `${wire.length}"${wire}`;
  if (typeof wire === "number" || typeof wire === "bigint") return canonicalNumber(wire);
  if (typeof wire === "boolean" || wire == null) return String(wire);
  if (wire instanceof Digits) return canonicalNumber(wire.text);
  let text = "";
  if (Array.isArray(wire)) {
    for (const item of wire) text += `${spellPart(item)},`;
    return `[${text}]`;
  }
  if (isPlainObject(wire)) {
    for (const key of Object.keys(wire).sort()) {
      if (wire[key] !== undefined) text += `${key.length}"${key}${spellPart(wire[key])},`;
    }
    return `{${text}}`;
  }
  const name = classNameOf(wire);
  if (name === "Date" || name === "URL") return name + spellPart((wire as Date | URL).toJSON());
  return `#${numberOf(wire)}`;
}

/**
 * A text that is the same for equal JSON values, whatever their key order or numbers' spelling.
 * Among values that are not JSON, dates and URLs compare by value, and the rest by `numberOf`.
 */
export function canonicalWire(wire: unknown, numberOf = numbering()): string {
  const spellWhole = (part: unknown): string => spell(part, spellWhole, numberOf);
  return spellWhole(wire);
}

/** The text of a map, a set, bytes or a Temporal value. A list with a one-way step compares typed values. */
export function spellTyped(
  value: unknown,
  spellPart: (part: unknown) => string,
): string | undefined {
  const name = classNameOf(value);
  if (name.startsWith("Temporal.")) return name + spellPart(String(value));
  if (name !== "Map" && name !== "Set" && name !== "Uint8Array") return undefined;
  // A subclass may hold more than its items. Node's `Buffer` does not.
  if (![name, "Buffer"].includes((value as object).constructor?.name)) return undefined;
  // Order counts for a map too, since it may have come from a list of entries.
  return `${name}[${Array.from(value as Iterable<unknown>, spellPart).join()}]`;
}

/**
 * Gives a function that makes a key for a `Map` of each value. Only equal values get equal keys. It
 * reads a large container once, so the values must not change while it is in use. `spellOther` may
 * give the text of an object that would otherwise equal only itself.
 */
export function wireHasher(spellOther?: typeof spellTyped): (wire: unknown) => string {
  const numberOf = numbering();
  const hashes = new Map<object, string>();
  return function hash(wire: unknown): string {
    const isContainer = typeof wire === "object" && wire !== null;
    const known = isContainer && hashes.get(wire);
    if (known) return known;
    const text = (isContainer && spellOther?.(wire, hash)) || spell(wire, hash, numberOf);
    if (text.length <= (isContainer ? LONGEST_PART : LONGEST_KEY)) return text;
    let pieces = "";
    for (let at = 0; at < text.length; at += LONGEST_KEY) {
      pieces += `${numberOf(text.slice(at, at + LONGEST_KEY))},`;
    }
    const short = `@${numberOf(`${text.length}:${pieces}`)}`;
    if (isContainer) hashes.set(wire, short);
    return short;
  };
}

/** Yields the index of each value that equals an earlier one, with the index of that one. */
export function* repeatsIn(
  wires: readonly unknown[],
  hash = wireHasher(),
): Generator<[index: number, first: number]> {
  const firsts = new Map<unknown, number>();
  for (let index = 0; index < wires.length; index++) {
    const key = hash(wires[index]);
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, index);
    else yield [index, first];
  }
}
