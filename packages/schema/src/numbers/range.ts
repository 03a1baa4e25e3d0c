// A set of numbers: bounds, and a step that all of them are multiples of.
import { commonMultiple, exact, floorSteps, isMultiple, nextDouble } from "./exact.js";
import { order, times, toDouble, type Exact } from "./exact.js";

export interface Bound {
  readonly at: Exact;
  /** The bound itself is outside. */
  readonly open: boolean;
}

export interface Range {
  readonly lower?: Bound | undefined;
  readonly upper?: Bound | undefined;
  readonly step?: Exact | undefined;
  /** A number is rounded to a finite double before it is judged, and only doubles are written. */
  readonly double?: boolean | undefined;
}

export type End = "lower" | "upper";
export const ENDS: readonly End[] = ["lower", "upper"];
export const ONE: Exact = { units: 1n, exponent: 0 };

/** The sign that points out of a range at this end. */
export const outward = (end: End): 1 | -1 => (end === "lower" ? -1 : 1);

export const closed = (at: number | bigint): Bound => ({ at: exact(at), open: false });

export const isWhole = ({ step }: Range): boolean => !!step && isMultiple(step, ONE);

/** Whether all that is inside `inner` is inside `outer`. */
export function boundWithin(inner: Bound | undefined, outer: Bound | undefined, end: End): boolean {
  if (!outer || !inner) return !outer;
  const beyond = order(inner.at, outer.at) * outward(end);
  return beyond < 0 || (beyond === 0 && (inner.open || !outer.open));
}

export function withBound<R extends Range>(range: R, end: End, bound: Bound): R {
  return boundWithin(range[end], bound, end) ? range : { ...range, [end]: bound };
}

export function withStep<R extends Range>(range: R, step: Exact): R {
  return { ...range, step: range.step ? commonMultiple(range.step, step) : step };
}

/** The last number of the range at one end. It is open only where the range has no last number. */
export function extreme(range: Range, end: End): Bound | undefined {
  const way = outward(end);
  const bound = range[end] ?? (range.double ? closed(way * Number.MAX_VALUE) : undefined);
  if (!bound) return undefined;
  if (range.step) {
    const flip = BigInt(way);
    const count = floorSteps(times(bound.at, flip), range.step);
    const outside = bound.open && isMultiple(bound.at, range.step);
    return { at: times(range.step, (outside ? count - 1n : count) * flip), open: false };
  }
  if (!bound.open || !range.double) return bound;
  return closed(nextDouble(toDouble(bound.at), way === 1 ? -1 : 1));
}

export function holdsNumber(range: Range, value: Exact): boolean {
  if (range.double && !Number.isFinite(toDouble(value))) return false;
  const at = range.double ? exact(toDouble(value)) : value;
  return (
    ENDS.every((end) => boundWithin({ at, open: false }, range[end], end)) &&
    (!range.step || isMultiple(at, range.step))
  );
}

/** All numbers of the range, where there are at most `most`. */
export function listNumbers(range: Range, most: number): Exact[] | undefined {
  const [first, last] = [extreme(range, "lower"), extreme(range, "upper")];
  if (!first || !last) return undefined;
  const spread = order(first.at, last.at);
  if (spread >= 0) return spread || first.open || last.open ? [] : [first.at];
  const { step } = range;
  if (!step) return undefined;
  const from = floorSteps(first.at, step);
  const count = floorSteps(last.at, step) - from + 1n;
  if (count > most) return undefined;
  return Array.from({ length: Number(count) }, (_, index) => times(step, from + BigInt(index)));
}
