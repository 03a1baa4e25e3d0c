import { ASYNC, decodeEntries, quote, traitsOf } from "@twoway/core/internal";
import type { Change, Compatibility, DiffOptions } from "@twoway/schema/internal";
import { labelOf, type Signature } from "../contract/endpoint.js";
import { outranks } from "../contract/overlap.js";
import {
  compareSegments,
  matchSegment,
  spellSegment,
  type PathValues,
  type Segment,
} from "../contract/path.js";
import { PARAMS_STYLE } from "../wire/strings.js";

/** Texts among which one matches both segments, if any text does. */
function candidateTexts(own: Segment, other: Segment): string[] {
  const [first, second] = [own, other].map((segment) => spellSegment(segment, () => "1")) as [
    string,
    string,
  ];
  const inside = (outer: Segment, text: string): string => spellSegment(outer, () => text);
  return [second, first, inside(other, first), inside(own, second), first + second, second + first];
}

/**
 * Values of `loser`'s path parameters that send a request to `winner` instead. For example,
 * `id: "latest"` sends a call to `/orders/:id` to `/orders/latest`. Where many values would, as
 * beside `/orders/:id.json`, these are one example.
 */
function shadowedValues(loser: Signature, winner: Signature): PathValues | undefined {
  if (!outranks(winner, loser)) return undefined;
  const values: PathValues = [];
  for (const [index, other] of winner.segments.entries()) {
    const own = loser.segments[index] as Segment;
    const takesAll = own.isParameter && other.isParameter && !other.pieces;
    if (takesAll || !compareSegments(own, other)) continue;
    const text = candidateTexts(own, other).find(
      (one) => matchSegment(own, one) && matchSegment(other, one),
    );
    if (text === undefined) return undefined;
    values.push(...(matchSegment(own, text) ?? []));
  }
  return values;
}

function maySend({ params }: Signature, values: PathValues, options: DiffOptions): boolean {
  if (!params || traitsOf(params) & ASYNC) return true;
  const result = decodeEntries(params, values, PARAMS_STYLE, options);
  // Only some parameters are given here, so issues about the missing ones are ignored.
  return result.ok || !result.issues.some(({ path }) => values.some(([name]) => name === path[0]));
}

/**
 * The calls to the client's routes that `winner`, a route which only the server has, would receive
 * instead. A contract does not tell whether clients send such values, so these changes are
 * undecided.
 */
export function overlapChanges(
  winner: Signature,
  clients: Iterable<Signature>,
  direction: Compatibility,
  options: DiffOptions,
): Change[] {
  return [...clients].flatMap((loser) => {
    const values = shadowedValues(loser, winner);
    if (!values) return [];
    // That the codec refuses one example says nothing of the other values.
    const isExample = winner.segments.some(
      (segment, index) => segment.pieces && compareSegments(segment, loser.segments[index]!),
    );
    if (!isExample && !maySend(loser, values, options)) return [];
    const where = values
      .map(([name, text]) => `${name} is ${isExample ? "like " : ""}${quote(text)}`)
      .join(" and ");
    const message = `it ${direction === "backward" ? "takes" : "took"} the calls to ${labelOf(loser)} where ${where}`;
    return { path: [], message, breaks: [], undecided: [direction] };
  });
}
