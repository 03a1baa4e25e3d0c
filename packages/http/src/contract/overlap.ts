import type { Signature } from "./endpoint.js";

/** A value for each of some path parameters, by wire name. */
export type PathValues = readonly [name: string, text: string][];

/**
 * The values of `loser`'s parameters with which a request reaches `winner` in its place, as "latest"
 * in `/orders/:id` reaches `/orders/latest`. It follows the router: from the left, fixed text wins.
 */
export function valuesTaken(loser: Signature, winner: Signature): PathValues | undefined {
  const answers =
    winner.method === loser.method || (winner.method === "GET" && loser.method === "HEAD");
  if (!answers || winner.segments.length !== loser.segments.length) return undefined;
  const taken: [string, string][] = [];
  for (const [index, other] of winner.segments.entries()) {
    const own = loser.segments[index] as typeof other;
    if (other.isParameter) {
      if (!own.isParameter && !(taken.length && own.text)) return undefined;
    } else if (own.isParameter && other.text) taken.push([own.text, other.text]);
    else if (own.text !== other.text) return undefined;
  }
  return taken.length ? taken : undefined;
}
