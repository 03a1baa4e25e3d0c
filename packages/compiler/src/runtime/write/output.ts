// How the bytes leave the buffer: when it is full, and at the end of a call.
import { once } from "@twoway/core/internal";
import { dropBatch, fillGaps } from "./batch.js";
import { bytes, FULL, output, SIZE, span } from "./buffer.js";
import { giveUp } from "../give-up.js";

const decoder = /*#__PURE__*/ once(() => new TextDecoder());

function bufferedText(at: number): string {
  const ascii = decoder().decode(span(0, fillGaps(at)));
  const { inserts, places } = output;
  if (!inserts.length) return ascii;
  let text = "";
  let start = 0;
  for (let index = 0; index < inserts.length; index++) {
    const end = places[index]!;
    text += ascii.slice(start, end) + inserts[index]!;
    start = end;
  }
  inserts.length = places.length = 0;
  return text + ascii.slice(start);
}

function bufferedBytes(at: number): Uint8Array {
  at = fillGaps(at);
  // A store past the end is dropped in silence, and `slice` would hide that too.
  if (at > SIZE) giveUp();
  return bytes.slice(0, at);
}

/** Empties the buffer. Something must be written before `close` looks for a comma. */
export function flush(at: number): 0 {
  if (output.form === "text") output.text += bufferedText(at);
  else output.chunks.push(bufferedBytes(at));
  return 0;
}

/** Adds the comma after an item. Room is made first, since `close` must find it in the buffer. */
export function endItem(at: number): number {
  if (at > FULL) at = flush(at);
  bytes[at] = 0x2c;
  return at + 1;
}

/** Each member is followed by a comma, and the closing bracket takes the place of the last. */
export function close(at: number, bracket: number): number {
  if (bytes[at - 1] === 0x2c) at--;
  bytes[at] = bracket;
  return at + 1;
}

export function finishText(at: number): string {
  return output.text + bufferedText(at);
}

export function finishBytes(at: number): Uint8Array {
  const { chunks } = output;
  if (!chunks.length) return bufferedBytes(at);
  chunks.push(span(0, fillGaps(at)));
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let start = 0;
  for (const chunk of chunks) {
    whole.set(chunk, start);
    start += chunk.length;
  }
  return whole;
}

/** Ends a call, however it went. */
export function release(): void {
  output.form = undefined;
  output.text = "";
  dropBatch();
  if (output.chunks.length) output.chunks = [];
  if (output.inserts.length) output.inserts.length = output.places.length = 0;
}
