// The line, column and offset of each finding.
import type { Location } from "@twoway/core/internal";
import { locatorOf } from "@twoway/parser/internal";
import type { Finding } from "../runtime/read/findings.js";
import { reader } from "../runtime/read/reader.js";

type Place = Pick<Finding, "at" | "shift">;

/** The first offset from `at` on at which eight bytes hold a control character or more than ASCII. */
function skipPrintable(at: number, end: number): number {
  const { view } = reader;
  for (; at + 8 <= end; at = (at + 8) | 0) {
    const front = view.getInt32(at, true);
    const back = view.getInt32((at + 4) | 0, true);
    if (((front - 0x20202020) | front | (back - 0x20202020) | back) & 0x80808080) break;
  }
  return at;
}

/** Counts as `locatorOf` does, but in UTF-8, so that the text is never decoded. */
function locationsInBytes(findings: readonly Place[]): Location[] {
  const { bytes } = reader;
  let at = 0;
  // How many more bytes than UTF-16 units there have been.
  let surplus = 0;
  let line = 1;
  // A byte-order mark takes an offset but no column.
  let lineStart = bytes[0] === 0xef ? 1 : 0;
  return findings.map(({ at: end }) => {
    while ((at = skipPrintable(at, end)) < end) {
      for (const stop = Math.min(at + 8, end); at < stop; at++) {
        const byte = bytes[at]!;
        if (byte >= 0xf0) surplus--;
        else if (byte >> 6 === 2) surplus++;
        else if (byte === 10 || (byte === 13 && bytes[at + 1] !== 10)) {
          line++;
          lineStart = at + 1 - surplus;
        }
      }
    }
    const offset = end - surplus;
    return { line, column: offset - lineStart + 1, offset };
  });
}

export function locationsOf(findings: readonly Place[]): Location[] {
  if (!reader.original) return locationsInBytes(findings);
  const locate = locatorOf(reader.text);
  return findings.map(({ at, shift }) => locate(at - shift));
}
