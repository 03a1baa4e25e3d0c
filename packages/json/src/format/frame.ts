import type { Location } from "@twoway/core/internal";
import { escapeInvisible, wordEnd } from "@twoway/parser/internal";
import { widthOf } from "./width.js";

/** At most this many UTF-16 units on each side of a location are read, however long its line. */
export const REACH = 512;

const TAB = "    ";
const CUT = "…";

/** A line of source as it is shown, and the columns to underline. */
export interface Frame {
  readonly text: string;
  readonly from: number;
  readonly length: number;
}

/** The leading characters of a text that fit in a given width. */
interface Piece {
  readonly cells: string[];
  readonly width: number;
  readonly cut: boolean;
}

function fit(characters: Iterable<string>, room: number): Piece {
  const cells: string[] = [];
  let width = 0;
  for (const character of characters) {
    const cell = character === "\t" ? TAB : escapeInvisible(character);
    const next = width + (cell === character ? widthOf(cell) : cell.length);
    if (next > room) return { cells, width, cut: true };
    cells.push(cell);
    width = next;
  }
  return { cells, width, cut: false };
}

/** Where the line of `location` starts, or `undefined` if this text cannot be the one it is from. */
function lineStartOf(text: string, { line, column, offset }: Location): number | undefined {
  if (line === 1) return text[0] === "\ufeff" ? 1 : 0;
  const start = offset - column + 1;
  // The text that is shown may have lost or kept a byte-order mark, unlike the one that was read.
  return [start, start - 1, start + 1].find(
    (at) => text[at - 1] === "\n" || (text[at - 1] === "\r" && text[at] !== "\n"),
  );
}

/** The length of the string, word, comment or single character that `rest` starts with. */
function tokenLength(rest: string): number {
  const delimited = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\*.*?\*\/|(?:["'#]|\/[/*]).*)/s;
  return delimited.exec(rest)?.[0].length ?? Math.max(wordEnd(rest, 0), 1);
}

/** The line at `location`, cut to `columns` around that location. */
export function frameAt(text: string, location: Location, columns: number): Frame | undefined {
  const lineStart = lineStartOf(text, location);
  if (lineStart === undefined) return undefined;
  const at = lineStart + location.column - 1;
  const before = text.slice(Math.max(lineStart, at - REACH), at);
  if (at > text.length || /[\n\r]/.test(before)) return undefined;
  const rest = text.slice(at, at + REACH).split(/[\n\r]/, 1)[0]!;

  // The text before the location gets at least half the width, and all that the rest does not need.
  const wanted = Math.max(fit(rest, columns / 2).width, 1);
  const backwards = [...before].reverse();
  let left = fit(backwards, columns - wanted);
  if (left.cut) left = fit(backwards, columns - wanted - CUT.length);
  const from = left.width + (left.cut ? CUT.length : 0);
  let right = fit(rest, columns - from);
  if (right.cut) right = fit(rest, columns - from - CUT.length);

  const shown = [
    left.cut ? CUT : "",
    ...left.cells.reverse(),
    ...right.cells,
    right.cut ? CUT : "",
  ];
  const token = fit(rest.slice(0, tokenLength(rest)), right.width);
  return { text: shown.join(""), from, length: Math.max(token.width, 1) };
}
