import { RawNumber } from "@twoway/parser/internal";
import { exact, floorSteps, order, plus, times, toDouble } from "../numbers/exact.js";
import { toWireNumber, spell, type Exact, type WireNumber } from "../numbers/exact.js";
import { ENDS, extreme, holdsNumber, ONE } from "../numbers/range.js";
import type { NumberShape } from "../shape/shape.js";
import type { PathRandom } from "./path-random.js";

/** The number as the shape would spell it. */
export function wireNumberOf(shape: NumberShape, value: Exact): WireNumber {
  if (shape.double && Number.isFinite(toDouble(value))) return toDouble(value);
  const long = shape.plain && value.exponent > 0 && spell(value).includes("e");
  return long
    ? new RawNumber(String(value.units) + "0".repeat(value.exponent))
    : toWireNumber(value);
}

/** A grid that has points inside the range. */
function gridOf(shape: NumberShape, random: PathRandom): Exact {
  if (shape.step) return shape.step;
  const exponent = random.minimal || random.chance(0.3) ? 0 : -2;
  const [lower, upper] = [shape.lower?.at, shape.upper?.at];
  if (!lower || !upper || order(plus(lower, exact(3)), upper) <= 0) return { ...ONE, exponent };
  return { ...ONE, exponent: Math.min(lower.exponent, upper.exponent, -1) - 1 };
}

/** Mostly a small number near `around`, and now and then one at an end of the range. */
export function makeNumber(
  shape: NumberShape,
  random: PathRandom,
  around = 0,
  reach = 1000,
): WireNumber {
  const step = gridOf(shape, random);
  const [first, last] = ENDS.map((end) => {
    const bound = shape[end] && extreme({ ...shape, step }, end);
    return bound && floorSteps(bound.at, step);
  });
  const clamp = (count: bigint): bigint =>
    first !== undefined && count < first
      ? first
      : last !== undefined && count > last
        ? last
        : count;
  const middle = clamp(floorSteps(exact(around), step));
  const counts: bigint[] = [];
  for (let turn = 0; turn < 6 && !random.minimal; turn++) {
    const end = random.chance(0.06) ? random.pick([first, last]) : undefined;
    const span = Math.min(
      1e15,
      Math.max(20, (random.chance(0.5) ? reach : reach / 50) / toDouble(step)),
    );
    const below = middle === last || (middle !== first && random.chance(0.15));
    const edge = clamp(middle + BigInt(Math.round(below ? -span : span)));
    const offset = BigInt(random.below(Math.abs(Number(edge - middle)) + 1));
    counts.push(end ?? middle + (below ? -offset : offset));
  }
  const values = [...counts, middle].map((count) => times(step, count));
  const ends = ENDS.flatMap((end) => extreme(shape, end)?.at ?? []);
  const value = [...values, ...ends].find((one) => holdsNumber(shape, one));
  return wireNumberOf(shape, value ?? exact(0));
}
