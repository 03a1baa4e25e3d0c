// Chooses the English words from which inferred types are named.
import { singular } from "../print/singular.js";
import type { NameHint } from "./inferred-type.js";
import { groupBy } from "./values.js";

/** Preferred words: they say what a value is, while `sender` or `billing` only say its role. */
const NOUN = /^(?:user|account|person|address|image|link)$/i;

/**
 * Names for a type, best first: the best word among the hints, then that word after its parent's.
 */
export function candidateNamesFor(hints: readonly NameHint[]): string[] {
  const byWord = [...groupBy(hints, ({ word }) => word).values()].sort(
    (a, b) => b.length - a.length,
  );
  const { word, parent } = hints.find((hint) => NOUN.test(hint.word)) ?? byWord[0]![0]!;
  // `small` and `large` inside `sizes` are each a size.
  const isListed =
    byWord.length > 1 &&
    singular(parent) !== parent &&
    hints.every((hint) => hint.parent === parent);
  return [...(isListed ? [singular(parent)] : []), word, `${parent} ${word}`];
}
