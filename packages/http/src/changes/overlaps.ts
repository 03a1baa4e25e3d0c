import { ASYNC, decodeEntries, quote, traitsOf } from "@twoway/core/internal";
import type { Change, Compatibility, DiffOptions } from "@twoway/schema/internal";
import { labelOf, type Signature } from "../contract/endpoint.js";
import { valuesTaken, type PathValues } from "../contract/overlap.js";
import { PARAMS_STYLE } from "../wire/strings.js";

function maySend({ params }: Signature, values: PathValues, options: DiffOptions): boolean {
  if (!params || traitsOf(params) & ASYNC) return true;
  const result = decodeEntries(params, values, PARAMS_STYLE, options);
  // The other parameters are missing here, which says nothing of these.
  return result.ok || !result.issues.some(({ path }) => values.some(([name]) => name === path[0]));
}

/**
 * The calls that a route, which only the server has, takes from the client's routes. No contract
 * tells whether such a value is in use, so the verdict is left open.
 */
export function overlapChanges(
  winner: Signature,
  clients: Iterable<Signature>,
  way: Compatibility,
  options: DiffOptions,
): Change[] {
  return [...clients].flatMap((loser) => {
    const values = valuesTaken(loser, winner);
    if (!values || !maySend(loser, values, options)) return [];
    const where = values.map(([name, text]) => `${name} is ${quote(text)}`).join(" and ");
    const message = `it ${way === "backward" ? "takes" : "took"} the calls to ${labelOf(loser)} where ${where}`;
    return { path: [], message, breaks: [], undecided: [way] };
  });
}
