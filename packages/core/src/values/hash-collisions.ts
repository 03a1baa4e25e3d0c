// V8 hashes a `bigint` by its lowest 64 bits alone, so a `Set` or `Map` of many that share those
// takes quadratic time to fill.
import { tooManyAlike } from "../issues/catalogue/limits.js";
import { Abort, type Run } from "../model/run.js";

const MOST_COLLISIONS = 1000;

/**
 * Returns a check to call on each key of one `Set` or `Map`. It aborts the call if too many
 * collide.
 */
export function hashCollisionCheck(run: Run): (key: unknown) => void {
  let counts: Map<string, number> | undefined;
  return (key) => {
    if (typeof key !== "bigint") return;
    const size = key < 0n ? -key : key;
    const low = BigInt.asUintN(64, size);
    if (low === size) return;
    const name = String(low);
    const count = ((counts ??= new Map<string, number>()).get(name) ?? 0) + 1;
    counts.set(name, count);
    if (count <= MOST_COLLISIONS) return;
    throw new Abort(run.draft(undefined, tooManyAlike(MOST_COLLISIONS)));
  };
}
