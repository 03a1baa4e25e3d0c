// In a recursive codec, a list that is searched for repeats holds lists that are searched too. What
// is written and hashed for one level serves the others, or the cost would be size times depth.
import { Digits, wireHasher } from "../formats/canonical.js";
import { adopt, forkOf } from "../model/forks.js";
import type { Node, Transform } from "../model/node.js";
import type { Run } from "../model/run.js";
import { DEFERRED } from "../model/traits.js";

/** What a codec made of each list. */
type Outcomes = Map<unknown, { readonly wire: unknown; readonly fork: Run }>;

/** What a call has worked out for comparing. A user's callback may change values, so it ends this. */
export interface Comparisons {
  readonly hash: (wire: unknown) => string;
  /** For each codec, by the mode of the run. */
  readonly outcomes: Map<Transform, Outcomes[]>;
}

/** The `writeNumber` of a run that encodes only to compare. */
export const asDigits = (digits: string): Digits => new Digits(digits);

export function comparisonsOf(run: Run): Comparisons {
  return (run.root.comparisons ??= { hash: wireHasher(), outcomes: new Map() });
}

/** The `encode` of a codec over `list`, which for comparing writes each value once. */
export function writingOnce(encode: Transform, list: Node): Transform {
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
