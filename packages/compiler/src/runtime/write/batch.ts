// Reading a string unit by unit is slow, and a native copy costs as much as thirty units before it
// starts. So strings of middling length share one copy. Each leaves a gap of its own length in the
// buffer, and they are joined into one text, which is later copied to `staged`. From there each string
// moves into its gap, if it is plain: ASCII that needs no escape. Any other takes more or less room,
// so all that follows its gap is moved.
//
// With shorter strings than real ones: `["ab","c\n"]` is first written as `["__","__"]`. The staged
// text then fills the first gap, and the second is widened by one byte for the escape.
import { bytes, SIZE, view } from "./buffer.js";
import { encoder, staged, writeRest } from "./characters.js";
import { giveUp } from "../give-up.js";
import { narrow, NARROWS_QUICKLY } from "../narrow.js";
import { specialBytes } from "../special-bytes.js";

/** A longer string pays for a copy of its own. */
export const LONGEST_IN_BATCH = 256;

/** All the gaps of a batch start within this many bytes, so widening one seldom moves much. */
const SPAN = 4096;

/** The most bytes that one unit can take: those of a `\u` escape. */
const MOST_BYTES = 6;

/** Widening a gap costs about what this many plain strings save. */
const COST_OF_WIDENING = 8;

/** No batches are made while `loss` is this or more. It is capped at twice this, so they soon resume. */
const MOST_LOSS = 48;

/**
 * `text` is the waiting strings, joined, and `size` the used length of `gaps`. `loss` is a score
 * that lasts across calls: it rises for each string that is not plain, and falls for each that is.
 */
const batch = { text: "", size: 0, loss: 0 };

/** Counts a string that was or could have been in a batch. */
export function noteString(isPlain: boolean): void {
  const { loss } = batch;
  batch.loss = isPlain ? Math.max(loss - 1, 0) : Math.min(loss + COST_OF_WIDENING, 2 * MOST_LOSS);
}

/** Whether enough of the latest strings were plain. Prose, with its accents and line breaks, is not. */
export const batchesPay = (): boolean => batch.loss < MOST_LOSS;

/** The offset and the length of each gap. No gap is shorter than eight bytes. */
const gaps = /*#__PURE__*/ new Int32Array(1026);

/** Leaves room for a string of eight units or more, and gives the offset after it. */
export function leaveGap(at: number, text: string): number {
  if (at - gaps[0]! > SPAN) at = fillGaps(at);
  const { size } = batch;
  const { length } = text;
  batch.text += text;
  batch.size = size + 2;
  gaps[size] = at;
  gaps[size + 1] = length;
  return at + length;
}

/** Copies staged bytes into a gap for as long as they are plain, and gives how many are done. */
function copyPlain(gap: number, from: number, length: number): number {
  const last = (length - 8) | 0;
  // The last eight bytes may overlap those before them, since nothing past the gap may change.
  for (let done = 0; ; done = Math.min((done + 8) | 0, last)) {
    const front = staged.view.getInt32((from + done) | 0, true);
    const back = staged.view.getInt32((from + done + 4) | 0, true);
    if ((specialBytes(front) | specialBytes(back)) !== 0) return done;
    view.setInt32((gap + done) | 0, front, true);
    view.setInt32((gap + done + 4) | 0, back, true);
    if (done === last) return length;
  }
}

/** Writes `text` in a gap of its length, and gives how far that has moved the bytes up to `end`. */
function widenGap(gap: number, text: string, end: number): number {
  const after = gap + text.length;
  const aside = gap + text.length * MOST_BYTES;
  bytes.copyWithin(aside, after, end);
  const next = writeRest(gap, text, 0);
  bytes.copyWithin(next, aside, aside + end - after);
  return next - after;
}

function fillEach(end: number): number {
  const { text, size } = batch;
  // Generated code does not check for room between the fields of an object, and moving bytes never throws.
  if (end + text.length * MOST_BYTES > SIZE) giveUp();
  dropBatch();
  if (NARROWS_QUICKLY || encoder().encodeInto(text, staged.bytes).written !== text.length)
    narrow(text, staged);
  let moved = 0;
  for (let index = 0, from = 0; index < size; index += 2) {
    const gap = gaps[index]! + moved;
    const length = gaps[index + 1]!;
    const done = copyPlain(gap, from, length);
    if (done < length)
      moved += widenGap(gap + done, text.slice(from + done, from + length), end + moved);
    noteString(done === length);
    from += length;
  }
  return end + moved;
}

/** Fills the gaps of a buffer that is written up to `end`, and gives its new end. */
export function fillGaps(end: number): number {
  return batch.size === 0 ? end : fillEach(end);
}

/** Forgets the strings that wait. */
export function dropBatch(): void {
  batch.text = "";
  batch.size = 0;
}
