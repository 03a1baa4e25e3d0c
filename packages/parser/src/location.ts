/** A place in text. Line and column count from 1; column and offset are in UTF-16 units. */
export interface JsonLocation {
  readonly line: number;
  readonly column: number;
  readonly offset: number;
}

/**
 * The locations of `offsets`, in their order, from one pass over the text. Lines end at LF, CRLF
 * or CR. A byte-order mark counts in `offset` but takes no column.
 */
export function locateOffsets(text: string, offsets: readonly number[]): JsonLocation[] {
  const found = new Map<number, JsonLocation>();
  const find = (character: string, from: number): number => text.indexOf(character, from) >>> 0;
  let line = 1;
  let lineStart = text.charCodeAt(0) === 0xfeff ? 1 : 0;
  let lineFeed = find("\n", 0);
  let carriageReturn = find("\r", 0);
  for (const offset of [...offsets].sort((a, b) => a - b)) {
    for (;;) {
      const lineEnd = carriageReturn + 1 < lineFeed ? carriageReturn : lineFeed;
      if (lineEnd >= offset) break;
      line++;
      lineStart = lineEnd + 1;
      if (lineFeed < lineStart) lineFeed = find("\n", lineStart);
      if (carriageReturn < lineStart) carriageReturn = find("\r", lineStart);
    }
    found.set(offset, { line, column: Math.max(offset - lineStart, 0) + 1, offset });
  }
  return offsets.map((offset) => found.get(offset)!);
}

/** The location of one offset. */
export function locateOffset(text: string, offset: number): JsonLocation {
  return locateOffsets(text, [offset])[0]!;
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
