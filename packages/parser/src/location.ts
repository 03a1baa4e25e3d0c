import { replaceEach } from "./strings.js";

/** A place in text. Line and column count from 1; column and offset are in UTF-16 units. */
export interface JsonLocation {
  readonly line: number;
  readonly column: number;
  readonly offset: number;
}

/**
 * Gives the location of each offset that it is called with, which must not go down, from one pass
 * over the text. Lines end at LF, CRLF or CR. A byte-order mark takes an offset but no column.
 */
export function locatorOf(text: string): (offset: number) => JsonLocation {
  if (text.includes("\r")) text = replaceEach(text, /\r(?!\n)/g, () => "\n");
  let line = 1;
  let lineStart = text[0] === "\ufeff" ? 1 : 0;
  let lineEnd = text.indexOf("\n");
  return (offset) => {
    for (; lineEnd >= 0 && lineEnd < offset; line++) {
      lineStart = lineEnd + 1;
      lineEnd = text.indexOf("\n", lineStart);
    }
    return { line, column: Math.max(offset - lineStart, 0) + 1, offset };
  };
}

/** Where `location`, counted in a piece of text, is in the whole, given where the piece starts. */
export function shiftLocation(location: JsonLocation, origin: JsonLocation): JsonLocation {
  // A byte-order mark takes no column at the start of the whole, but does at the start of a piece.
  const columns = origin.offset > 0 ? location.offset : location.column - 1;
  return {
    line: origin.line + location.line - 1,
    column: location.line === 1 ? origin.column + columns : location.column,
    offset: origin.offset + location.offset,
  };
}
