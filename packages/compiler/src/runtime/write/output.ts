// Where the writer puts its bytes. There is one buffer, which never grows or moves, so the
// engine treats its address and length as constants, and a huge output leaves nothing behind.
import { once } from "@twoway/core/internal";
import { giveUp } from "../give-up.js";

/** Writing goes on while `at` is below this. What is written between two checks fits behind it. */
export const FULL = 0xe0000;
const SIZE = 0x100000;

const buffer = /*#__PURE__*/ new ArrayBuffer(SIZE);
export const bytes: Uint8Array = /*#__PURE__*/ new Uint8Array(buffer);
export const view: DataView = /*#__PURE__*/ new DataView(buffer);
const decoder = /*#__PURE__*/ once(() => new TextDecoder());

interface Output {
  /** `undefined` while no call is writing. */
  form: "bytes" | "text" | undefined;
  /** What has left the buffer. */
  chunks: Uint8Array[];
  text: string;
  /** For text: strings that never enter the buffer, and the place of each. */
  inserts: string[];
  places: number[];
}

export const output: Output = { form: undefined, chunks: [], text: "", inserts: [], places: [] };

/** The buffer from `start`, for a native call to fill or read. */
export function span(start: number, length: number): Uint8Array {
  return new Uint8Array(buffer, start, length);
}

/**
 * Puts a string into text without copying it. Decoding UTF-8 is slow beyond ASCII, so all else goes
 * this way, so the buffer holds only ASCII and its offsets are those of its text.
 */
export function insert(at: number, text: string): number {
  output.inserts.push(text);
  output.places.push(at);
  return at;
}

function bufferedText(at: number): string {
  const ascii = decoder().decode(span(0, at));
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
  chunks.push(span(0, at));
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
  if (output.chunks.length) output.chunks = [];
  if (output.inserts.length) output.inserts.length = output.places.length = 0;
}
