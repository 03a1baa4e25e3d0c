import { makeArray, roomFor } from "../sample/make-wire.js";
import { heightOf } from "../shape/height.js";
import { itemAt, type ArrayShape } from "../shape/shape.js";
import {
  suspectBreak,
  liftToParent,
  type Comparison,
  type SuspectedBreak,
} from "./suspected-break.js";

/** A suspected break in the length has no message: the caller describes the whole array. */
export function compareArrays(
  writer: ArrayShape,
  reader: ArrayShape,
  { compare }: Comparison,
): SuspectedBreak[] {
  const longest =
    heightOf(writer.rest) === Infinity ? Math.min(writer.max, writer.items.length) : writer.max;
  const ofLength = (length: number): SuspectedBreak =>
    suspectBreak("", writer, reader, (random) =>
      makeArray(writer, random, roomFor(writer), length),
    );
  const suspects: SuspectedBreak[] = [];
  if (writer.min < reader.min) suspects.push(ofLength(writer.min));
  if (longest > reader.max) suspects.push(ofLength(Math.max(writer.min, reader.max + 1)));

  // Past both lists of `items`, all positions have the same shapes, so one of them is enough.
  const positions = Math.min(
    Math.max(writer.items.length, reader.items.length) + 1,
    longest,
    reader.max,
  );
  for (let index = 0; index < positions; index++) {
    const inner = compare(itemAt(writer, index), itemAt(reader, index));
    const lifted = liftToParent(
      inner,
      [index],
      (random) => random.child(index),
      (item, random) => {
        const length = Math.max(writer.min, index + 1, Math.min(reader.min, longest));
        const items = makeArray(writer, random, roomFor(writer), length);
        return items.length > index
          ? items.map((other, at) => (at === index ? item : other))
          : undefined;
      },
    );
    suspects.push(...lifted);
  }
  return suspects;
}
