// Looking ahead for the tag of an object, or for its keys. Nothing here moves the reader on.
import type { Scalar } from "@twoway/core/internal";
import { giveUp } from "../give-up.js";
import { readAny } from "./any-json.js";
import { nextField } from "./members.js";
import { reader } from "./reader.js";
import { skipValue } from "./skip.js";
import { findWord, NOT_FOUND, wordTable, type WordTable } from "./word-table.js";

/** What `findTag` gives beside the number of a listed tag. */
const UNLISTED = -1;
export const NO_TAG = -2;

export interface TagTable {
  readonly path: readonly WordTable[];
  readonly tags: readonly Scalar[];
  readonly strings: WordTable;
}

export function tagTable(path: readonly string[], tags: readonly Scalar[]): TagTable {
  return {
    path: path.map((key) => wordTable([[key]])),
    tags,
    strings: wordTable(tags.map((tag) => (typeof tag === "string" ? [tag] : []))),
  };
}

function follow(at: number, depth: number, { path, tags, strings }: TagTable): number {
  const { bytes } = reader;
  for (const key of path) {
    if (bytes[at] !== 123 || nextField(at, ++depth, true, key, "drop") === NOT_FOUND) return NO_TAG;
    at = reader.at;
  }
  if (bytes[at] === 34) return findWord(at, strings);
  if (bytes[at] === 123 || bytes[at] === 91) return UNLISTED;
  return tags.indexOf(readAny(at, depth, false) as Scalar);
}

/** The number of the tag of the object at `at`. Late tags in nested objects are passed many times. */
export function findTag(at: number, depth: number, table: TagTable): number {
  const { shift } = reader;
  reader.at = at;
  const tag = follow(at, depth, table);
  reader.shift = shift;
  return (reader.lookahead -= reader.at - at) < 0 ? giveUp() : tag;
}

/**
 * The index of the only member whose `needs` the object at `at` meets, or -1. That is also the answer
 * where it has one of the `risks` of another. Both have a bit for each of `keys`.
 */
export function memberByKeys(
  at: number,
  depth: number,
  keys: WordTable,
  needs: readonly number[],
  risks: readonly number[],
): number {
  if (reader.lookahead < 0) return -1;
  const { shift } = reader;
  let present = 0;
  let key = nextField(at, ++depth, true, keys, "drop");
  while (key !== NOT_FOUND) {
    present |= 1 << key;
    key = nextField(skipValue(reader.at, depth), depth, false, keys, "drop");
  }
  reader.shift = shift;
  reader.lookahead -= reader.at - at;
  let only = -1;
  for (let index = 0; index < needs.length; index++) {
    const lacks = needs[index]! & ~present;
    if (lacks ? risks[index]! & present : only >= 0) return -1;
    if (!lacks) only = index;
  }
  return only;
}
