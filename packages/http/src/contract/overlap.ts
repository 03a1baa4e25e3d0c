import type { Signature } from "./endpoint.js";

/** A value for each of some path parameters, by wire name. */
export type PathValues = readonly [name: string, text: string][];

/**
 * The values of `loser`'s path parameters that route a request to `winner` instead. For example,
 * `id: "latest"` sends a call to `/orders/:id` to `/orders/latest`. As in the router, segments are
 * compared from the left, and fixed text wins over a parameter.
 */
export function shadowedValues(loser: Signature, winner: Signature): PathValues | undefined {
  const answers =
    winner.method === loser.method || (winner.method === "GET" && loser.method === "HEAD");
  if (!answers || winner.segments.length !== loser.segments.length) return undefined;
  const shadowed: [string, string][] = [];
  for (const [index, other] of winner.segments.entries()) {
    const own = loser.segments[index] as typeof other;
    if (other.isParameter) {
      if (!own.isParameter && !(shadowed.length && own.text)) return undefined;
    } else if (own.isParameter && other.text) shadowed.push([own.text, other.text]);
    else if (own.text !== other.text) return undefined;
  }
  return shadowed.length ? shadowed : undefined;
}
