import { makeArray, roomFor } from "../sample/make-wire.js";
import { heightOf } from "../shape/height.js";
import { itemAt, type ArrayShape } from "../shape/shape.js";
import { doubt, within, type Comparison, type Doubt } from "./doubt.js";

/** Doubts about the length have no message: the caller has the words for the whole. */
export function compareArrays(
  writer: ArrayShape,
  reader: ArrayShape,
  { compare }: Comparison,
): Doubt[] {
  const longest =
    heightOf(writer.rest) === Infinity ? Math.min(writer.max, writer.items.length) : writer.max;
  const ofLength = (length: number): Doubt =>
    doubt("", writer, reader, (spot) => makeArray(writer, spot, roomFor(writer), length));
  const doubts: Doubt[] = [];
  if (writer.min < reader.min) doubts.push(ofLength(writer.min));
  if (longest > reader.max) doubts.push(ofLength(Math.max(writer.min, reader.max + 1)));

  // Beyond both lists of items, every place is like the one before it.
  const places = Math.min(
    Math.max(writer.items.length, reader.items.length) + 1,
    longest,
    reader.max,
  );
  for (let index = 0; index < places; index++) {
    const inner = compare(itemAt(writer, index), itemAt(reader, index));
    const lifted = within(
      inner,
      [index],
      (spot) => spot.child(index),
      (item, spot) => {
        const length = Math.max(writer.min, index + 1, Math.min(reader.min, longest));
        const items = makeArray(writer, spot, roomFor(writer), length);
        return items.length > index
          ? items.map((other, at) => (at === index ? item : other))
          : undefined;
      },
    );
    doubts.push(...lifted);
  }
  return doubts;
}
