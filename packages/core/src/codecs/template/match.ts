// A regular expression for `${string}-${string}-${int}` would try every way to cut the text, which
// takes quadratic time or worse. Here the question "do the parts from this one on fit the text from
// this offset on?" is answered once for each part and offset. A piece of bounded length has a bounded
// number of ends to try. Free text needs only one: the last offset from which the rest fits.
import type { Piece } from "./pieces.js";
import { hasCodePoints } from "../../formats/code-points.js";

/** A part of a template: its alternatives. */
export type Part = readonly Piece[];

export const longestOf = (part: Part): number =>
  part.reduce((most, { longest }) => Math.max(most, longest), 0);

const FITS = 1;
const FAILS = 2;

/** The test for a whole text. */
export function matcherOf(parts: readonly Part[]): (text: string) => boolean {
  const longestAfter = parts.map((_, index) =>
    parts.slice(index + 1).reduce((sum, part) => sum + longestOf(part), 0),
  );
  return (text) => {
    const answers: Uint8Array[] = [];
    const lastStarts: number[] = [];

    function lastStart(index: number): number {
      let at = text.length;
      while (at >= 0 && !restFits(index, at)) at--;
      return at;
    }

    function pieceFits({ least, longest, fits }: Piece, index: number, start: number): boolean {
      if (least !== undefined) {
        const end = (lastStarts[index] ??= lastStart(index + 1));
        return (
          end >= start && hasCodePoints(text.slice(start, Math.min(end, start + 2 * least)), least)
        );
      }
      const first = Math.max(start, text.length - longestAfter[index]!);
      for (let end = Math.min(start + longest, text.length); end >= first; end--) {
        if (restFits(index + 1, end) && fits(text.slice(start, end))) return true;
      }
      return false;
    }

    function restFits(index: number, start: number): boolean {
      const part = parts[index];
      if (!part) return start === text.length;
      const known = (answers[index] ??= new Uint8Array(text.length + 1));
      known[start] ||= part.some((piece) => pieceFits(piece, index, start)) ? FITS : FAILS;
      return known[start] === FITS;
    }

    return restFits(0, 0);
  };
}
