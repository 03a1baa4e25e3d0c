// Looking ahead for the tag of an object. Nothing here moves the reader on.
import type { Scalar } from "@twoway/core/internal";
import { readAny } from "./any-json.js";
import { nextField } from "./members.js";
import { giveUp, reader } from "./reader.js";
import { findWord, NOT_FOUND, wordTable, type WordTable } from "./word-table.js";

/** What `findTag` gives beside the number of a listed tag. */
export const UNLISTED = -1;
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
