import { exact, isMultiple, order, plus, times, toDouble, type Exact } from "../numbers/exact.js";
import { boundWithin, closed, ENDS, extreme, isWhole, ONE, outward } from "../numbers/range.js";
import type { Bound, End } from "../numbers/range.js";
import { wireNumberOf } from "../sample/numbers.js";
import type { TypedLeaf } from "../shape/leaves.js";
import type { NumberShape } from "../shape/shape.js";

function endFits(writer: NumberShape, reader: NumberShape, end: End): boolean {
  let last: Bound | undefined = extreme(writer, end);
  if (reader.double && !writer.double) {
    // Rounding preserves order, but may round a number onto an exclusive bound.
    const rounded = last && toDouble(last.at);
    if (rounded === undefined || !Number.isFinite(rounded)) return false;
    last = closed(rounded);
  }
  return boundWithin(last, reader[end], end);
}

function stepFits(writer: NumberShape, { step, double }: NumberShape): boolean {
  if (!step) return true;
  if (!writer.step || !isMultiple(writer.step, step)) return false;
  if (!double || writer.double || (isWhole(writer) && isMultiple(ONE, step))) return true;
  // A double keeps 15 digits, and every safe integer.
  const most: Exact = isWhole(writer)
    ? exact(2 ** 53)
    : { units: 1n, exponent: writer.step.exponent + 15 };
  return ENDS.every((end) => {
    const last = extreme(writer, end);
    return !!last && order(times(last.at, BigInt(outward(end))), most) <= 0;
  });
}

/** Whether every number of the writer's is the reader's. */
export function numbersFit(writer: NumberShape, reader: NumberShape): boolean {
  const small = (end: End): boolean =>
    Math.abs(toDouble(extreme(writer, end)?.at ?? exact(1e21))) < 1e21;
  const plain = writer.plain || (writer.double && isWhole(writer) && ENDS.every(small));
  return (
    ENDS.every((end) => endFits(writer, reader, end)) &&
    stepFits(writer, reader) &&
    (!reader.plain || !!plain)
  );
}

/** The writer's numbers that lie next to the readers' edges, the shortest first. */
export function edgeNumbers(writer: NumberShape, readers: readonly TypedLeaf[]): unknown[] {
  const marks = [exact(0)];
  for (const reader of [...readers, writer]) {
    if (reader.type === "value" && typeof reader.value === "number")
      marks.push(exact(reader.value));
    if (reader.type === "number") marks.push(...ENDS.flatMap((end) => reader[end]?.at ?? []));
  }
  const step = writer.step;
  const near = marks.flatMap((at) => {
    if (step) {
      const sides = ENDS.map((end) => extreme({ step, [end]: { at, open: true } }, end)!.at);
      return [
        at,
        ...sides,
        ...sides.flatMap((side) => [plus(side, step), plus(side, times(step, -1n))]),
      ];
    }
    const gaps = ["0", "1", "0.5", "0.001", "1e-20", "1e-400"].map(exact);
    return gaps.flatMap((gap) => [plus(at, gap), plus(at, times(gap, -1n))]);
  });
  const far = ["1e21", "-1e21", "1e400", "-1e400"].map(exact);
  const ends = ENDS.flatMap((end) => extreme(writer, end)?.at ?? []);
  const numbers = [...near, ...far, ...ends].map((value) => wireNumberOf(writer, value));
  return numbers.sort((a, b) => String(a).length - String(b).length);
}
