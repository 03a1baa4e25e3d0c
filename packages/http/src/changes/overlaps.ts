import { ASYNC, decodeEntries, quote, traitsOf } from "@twoway/core/internal";
import type { Change, Compatibility, DiffOptions } from "@twoway/schema/internal";
import { labelOf, type Signature } from "../contract/endpoint.js";
import { shadowedValues, type PathValues } from "../contract/overlap.js";
import { PARAMS_STYLE } from "../wire/strings.js";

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
    if (!values || !maySend(loser, values, options)) return [];
    const where = values.map(([name, text]) => `${name} is ${quote(text)}`).join(" and ");
    const message = `it ${direction === "backward" ? "takes" : "took"} the calls to ${labelOf(loser)} where ${where}`;
    return { path: [], message, breaks: [], undecided: [direction] };
  });
}
