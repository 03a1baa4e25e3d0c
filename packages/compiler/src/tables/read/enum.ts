import type { Node } from "@twoway/core/internal";
import type { EnumTable } from "../enum-table.js";
import { cut } from "../../runtime/read/pieces.js";
import { readPlainly } from "../../runtime/read/plain.js";
import { reader } from "../../runtime/read/reader.js";
import { skipValue } from "../../runtime/read/skip.js";
import { findWord } from "../../runtime/read/word-table.js";

/** A listed number, boolean or `null` in its usual spelling, or else `undefined`. */
function readOther(table: EnumTable, at: number, depth: number): unknown {
  const { bytes, shift } = reader;
  if (bytes[at] === 123 || bytes[at] === 91) return undefined;
  reader.at = skipValue(at, depth);
  return table.bySpelling.get(cut(at - shift, reader.at - shift));
}

/** Reads one of some values, and for a string makes none. Any other is for `node`'s plain function. */
export function readEnum(table: EnumTable, node: Node, at: number, depth: number): unknown {
  const { bytes, shift } = reader;
  if (bytes[at] === 34) {
    const index = findWord(at, table.words);
    if (index >= 0) return table.entries[index]!.typed;
    reader.shift = shift;
  } else {
    const value = readOther(table, at, depth);
    if (value !== undefined) return value;
  }
  return readPlainly(at, depth, node);
}
