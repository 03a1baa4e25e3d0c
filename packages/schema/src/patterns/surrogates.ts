// Without `u`, a pattern sees a character above U+FFFF as two surrogates.
import type { Characters } from "./characters.js";
import { termsIn, type Term } from "./syntax.js";

const touchesSurrogates = (set: Characters): boolean =>
  set.some(([first, last]) => first <= 0xdfff && last >= 0xd800);

export const holdsSurrogates = (set: Characters): boolean =>
  set.some(([first, last]) => first <= 0xd800 && last >= 0xdfff);

const matchesSurrogate = (term: Term): boolean =>
  term.kind === "character" && touchesSurrogates(term.set());

/**
 * Whether a term's match may be empty, and whether it may start or end with a required surrogate.
 */
interface Edges {
  readonly empty: boolean;
  readonly starts: boolean;
  readonly ends: boolean;
}

const NO_TEXT: Edges = { empty: true, starts: false, ends: false };

/** Whether two repeats that each need a character may share one, as those of `.+.+` do. */
function maySplit(tree: Term): boolean {
  let splits = false;
  function joined(left: Edges, right: Edges): Edges {
    splits ||= left.ends && right.starts;
    return {
      empty: left.empty && right.empty,
      starts: left.starts || (left.empty && right.starts),
      ends: right.ends || (right.empty && left.ends),
    };
  }
  function edgesOf(term: Term): Edges {
    switch (term.kind) {
      case "character":
        return { ...NO_TEXT, empty: false };
      case "sequence":
        return term.terms.map(edgesOf).reduce(joined, NO_TEXT);
      case "choice": {
        const options = term.terms.map(edgesOf);
        const some = (edge: keyof Edges): boolean => options.some((option) => option[edge]);
        return { empty: some("empty"), starts: some("starts"), ends: some("ends") };
      }
      case "repeat": {
        const empty = term.min === 0;
        if (matchesSurrogate(term.term)) return { empty, starts: !empty, ends: !empty };
        const once = edgesOf(term.term);
        const edges = term.max > 1 ? joined(once, once) : once;
        return { ...edges, empty: empty || edges.empty };
      }
      case "group":
        return edgesOf(term.term);
      case "look": {
        // What it matches meets the text on both sides of where it stands.
        const { starts, ends } = edgesOf(term.term);
        const needs = term.opening.startsWith("(?<") ? ends : starts;
        return { empty: true, starts: needs, ends: needs };
      }
      default:
        return NO_TEXT;
    }
  }
  edgesOf(tree);
  return splits;
}

/**
 * Whether the pattern loses no match when it is given `u`. That holds if every term that matches a
 * surrogate matches all of them, needs no exact count, and cannot split a pair with its neighbour.
 */
export function isSafeWithUnicodeFlag(tree: Term): boolean {
  const uncounted = new Set<Term>();
  let looks = false;
  let touches = false;
  for (const term of termsIn(tree)) {
    // `\B` matches between the two surrogates of a pair.
    if (term.kind === "anchor" && term.text === "\\B") return false;
    looks ||= term.kind === "reference" || (term.kind === "look" && term.opening.endsWith("!"));
    if (term.kind === "repeat" && term.min === 0) uncounted.add(term.term);
    if (term.kind === "repeat" && term.min === 1 && term.max === Infinity) uncounted.add(term.term);
    if (term.kind !== "character" || !matchesSurrogate(term)) continue;
    touches = true;
    if (!uncounted.has(term) || !holdsSurrogates(term.set())) return false;
  }
  return !touches || !(looks || maySplit(tree));
}
