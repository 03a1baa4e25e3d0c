import type { Signature } from "./endpoint.js";
import { compareSegments } from "./path.js";

/**
 * Whether the router tries `winner` before `loser`, for a request that both could match. Segments
 * are compared from the left, and the first that differs decides. So `/orders/latest` outranks
 * `/orders/:id`, and `/files/:name.json` outranks `/files/:name`.
 */
export function outranks(winner: Signature, loser: Signature): boolean {
  const answers =
    winner.method === loser.method || (winner.method === "GET" && loser.method === "HEAD");
  if (!answers || winner.segments.length !== loser.segments.length) return false;
  for (const [index, segment] of winner.segments.entries()) {
    const other = loser.segments[index] as typeof segment;
    const order = compareSegments(segment, other);
    if (order) return order < 0 && other.isParameter;
  }
  return false;
}
