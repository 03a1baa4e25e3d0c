const LONGEST_WORD = 40;

/** Edits between two words, where swapping two neighbours is one edit. */
function distance(a: string, b: string, allowed: number): number {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const left = a.slice(same);
  const right = b.slice(same);
  if (!left || !right || !allowed) return left.length + right.length;
  const after = (i: number, j: number): number =>
    1 + distance(left.slice(i), right.slice(j), allowed - 1);
  const swapped = left[0] === right[1] && left[1] === right[0];
  return Math.min(after(1, 0), after(0, 1), after(1, 1), swapped ? after(2, 2) : Infinity);
}

/** The candidate that `word` most likely misspells. Letter case and separators do not count as edits. */
export function nearMiss(word: string, candidates: Iterable<unknown>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const fold = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, "");
  const folded = fold(word);
  let allowed = folded.length > 5 ? 2 : folded.length > 2 ? 1 : 0;
  let best: string | undefined;
  for (const candidate of candidates) {
    if (typeof candidate !== "string" || Math.abs(candidate.length - word.length) > 4) continue;
    const edits = distance(folded, fold(candidate), allowed);
    if (edits > allowed) continue;
    best = candidate;
    if (!edits) break;
    allowed = edits - 1;
  }
  return best;
}
