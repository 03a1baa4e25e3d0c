// English words for the things in the samples, from which their names are made.
import { singular } from "../print/singular.js";
import type { Place } from "./shape.js";
import { groupBy } from "./values.js";

/** These say what a thing is, where `sender` or `billing` say only what part it plays. */
const NOUN = /^(?:user|account|person|address|image|link)$/i;

/** The best word for a thing that stands in these places, and then that word after its owner's. */
export function wishesFor(places: readonly Place[]): string[] {
  const byWord = [...groupBy(places, ({ word }) => word).values()].sort(
    (a, b) => b.length - a.length,
  );
  const { word, parent } = places.find((place) => NOUN.test(place.word)) ?? byWord[0]![0]!;
  // `small` and `large` inside `sizes` are each a size.
  const isListed =
    byWord.length > 1 &&
    singular(parent) !== parent &&
    places.every((place) => place.parent === parent);
  return [...(isListed ? [singular(parent)] : []), word, `${parent} ${word}`];
}
