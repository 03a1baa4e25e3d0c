// Walking an object's members, where the next key is not the one that the reader expected.
import { setOwn, type Fields, type ObjectNode } from "@twoway/core/internal";
import { giveUp } from "../give-up.js";
import { readAny, readNewKey } from "./any-json.js";
import { reader, skipSpace } from "./reader.js";
import { skipColon, skipValue } from "./skip.js";
import { skipMember } from "./skipped.js";
import { findWord, NOT_FOUND, type WordTable } from "./word-table.js";

/** What a field holds until its key has come. */
export const ABSENT: unique symbol = /*#__PURE__*/ Symbol("absent");

/** What becomes of undeclared members: they are dropped, with a warning or without, rejected, or put into an object. */
export type Undeclared = "drop" | "warn" | "reject" | Kept;

interface Kept {
  /** Made at the first undeclared key, since most objects have none. */
  members: Fields | undefined;
  readonly reserved: { has(key: string): boolean };
  /** Reads a value, where the object has a `rest`. */
  readonly read: ((at: number, depth: number) => unknown) | undefined;
}

function keep(at: number, depth: number, kept: Kept): number {
  const { reserved, read } = kept;
  const members = (kept.members ??= {});
  const key = readNewKey(at, members);
  if (reserved.has(key)) giveUp();
  setOwn(members, key, read ? read(reader.at, depth) : readAny(reader.at, depth, true));
  return reader.at;
}

/**
 * Goes to the next member that `keys` lists, from the opening brace (`first`) or from the end of a
 * value. Gives its number, with `reader.at` at its value; or `NOT_FOUND`, with `reader.at` after
 * the object. `depth` is that of the members. A search for a tag passes no `node`, and reports nothing.
 */
export function nextField(
  at: number,
  depth: number,
  first: boolean,
  keys: WordTable,
  undeclared: Undeclared,
  node?: ObjectNode,
): number {
  const { bytes } = reader;
  if (first) at++;
  for (; ; first = false) {
    if (bytes[at]! <= 32) at = skipSpace(at);
    if (bytes[at] === 125) {
      reader.at = at + 1;
      return NOT_FOUND;
    }
    if (!first) {
      if (bytes[at] !== 44) giveUp();
      if (bytes[++at]! <= 32) at = skipSpace(at);
    }
    if (bytes[at] !== 34) giveUp();
    const { shift } = reader;
    const field = findWord(at, keys);
    if (field !== NOT_FOUND) {
      reader.at = skipColon(reader.at);
      return field;
    }
    const mode = (undeclared === "drop" && node && reader.unknownKeys) || undeclared;
    if (mode === "drop") at = skipValue(skipColon(reader.at), depth);
    else {
      reader.shift = shift;
      if (mode === "warn") at = skipMember(at, depth, node!);
      else at = mode === "reject" ? giveUp() : keep(at, depth, mode);
    }
  }
}

/** Adds the members that were kept to an object, after its fields. */
export function addKept(object: Fields, { members }: Kept): void {
  if (members) for (const key of Object.keys(members)) setOwn(object, key, members[key]);
}

/** Sets the fields that are there. With many optional ones, generated assignments would be no faster. */
export function setPresent(
  object: Fields,
  names: readonly string[],
  values: readonly unknown[],
): void {
  for (let index = 0; index < names.length; index++) {
    const value = values[index];
    if (value !== ABSENT) setOwn(object, names[index]!, value);
  }
}
