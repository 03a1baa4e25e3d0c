// In a recursive codec, a list that is searched for repeats holds lists that are searched too.
// Encodings and hashes are cached across the levels, or the cost would be size times depth.
import { Digits, spellTyped, wireHasher } from "../formats/canonical.js";
import { adopt, forkOf } from "../model/forks.js";
import type { Node, Transform } from "../model/node.js";
import type { Run } from "../model/run.js";
import { DEFERRED } from "../model/traits.js";

/** The result of encoding each list. */
type Outcomes = Map<unknown, { readonly wire: unknown; readonly fork: Run }>;

/**
 * A call's cache for comparing. It is dropped when a user's callback runs, as that may change
 * values.
 */
export interface Comparisons {
  readonly hash: (wire: unknown) => string;
  /** For each codec, by the mode of the run. */
  readonly outcomes: Map<Transform, Outcomes[]>;
}

/** The `writeNumber` of a run that encodes only to compare. */
export const asDigits = (digits: string): Digits => new Digits(digits);

export function comparisonsOf(run: Run): Comparisons {
  return (run.root.comparisons ??= { hash: wireHasher(spellTyped), outcomes: new Map() });
}

/**
 * Wraps the `encode` of a codec over `list`, so that each value is encoded only once for comparing.
 */
export function withEncodeCache(encode: Transform, list: Node): Transform {
  if (!(list.traits & DEFERRED)) return encode;
  return (value, run) => {
    if (run.writeNumber !== asDigits || typeof value !== "object") return encode(value, run);
    const { outcomes } = comparisonsOf(run);
    const byMode = outcomes.get(encode) ?? [];
    outcomes.set(encode, byMode);
    const known = (byMode[(run.validating ? 1 : 0) + (run.decisions ? 2 : 0)] ??= new Map());
    let outcome = known.get(value);
    if (!outcome) {
      const fork = forkOf(run);
      known.set(value, (outcome = { wire: encode(value, fork), fork }));
    }
    adopt(run, outcome.fork);
    return outcome.wire;
  };
}
