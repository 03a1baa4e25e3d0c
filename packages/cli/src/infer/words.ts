// English words for the things in the samples, from which their names are made.
import type { Place } from "./shape.js";
import { groupBy } from "./values.js";

const SINGULARS: readonly (readonly [RegExp, string])[] = [
  [/(child)ren$/i, "$1"],
  [/(p)eople$/i, "$1erson"],
  [/(ind)ices$/i, "$1ex"],
  [/(?<=^|[\W_])((?:ser|spec)ies|news)$/i, "$1"],
  [/(movie|cookie|cache)s$/i, "$1"],
  [/([^aeiou])ies$/i, "$1y"],
  [/(ss|tus|bus|alias|x|ch|sh)es$/i, "$1"],
  [/([^sui]|sku|menu|uri|api|emoji)s$/i, "$1"],
];

/** A name for one of the things that an English plural names. Any other word stays as it is. */
export function singular(word: string): string {
  const rule = SINGULARS.find(([plural]) => plural.test(word));
  return rule ? word.replace(...rule) : word;
}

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
