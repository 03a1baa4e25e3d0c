// To narrow a text is to store one byte for each of its units: ASCII as it is, and for any other unit
// some byte above 127. Offsets in the bytes are then offsets in the text. That is enough to find quotes
// and escapes, and what lies beyond ASCII can be taken from the text itself.
import { forgetLastMatch } from "@twoway/parser/internal";
import type { Memory } from "./memory.js";
import { SCRATCH_SIZE, scratchBuffer, scratchWords } from "./scratch.js";
import { unitAt } from "./string-methods.js";

/** Whether narrowing is quicker than `encodeInto` for any text. Bun's `TextEncoder` beats its `Buffer`. */
export const NARROWS_QUICKLY: boolean = /*#__PURE__*/ (() =>
  scratchBuffer !== undefined && !("Bun" in globalThis))();

function narrowByUnits(text: string, { bytes, view }: Memory): void {
  const whole = text.length & ~3;
  for (let at = 0; at < whole; at = (at + 4) | 0) {
    const even = unitAt.call(text, at) | (unitAt.call(text, (at + 2) | 0) << 16);
    const odd = unitAt.call(text, (at + 1) | 0) | (unitAt.call(text, (at + 3) | 0) << 16);
    const low = (even & 0xff00ff) | ((odd & 0xff00ff) << 8);
    const high = ((even >> 8) & 0xff00ff) | (odd & 0xff00ff00);
    // The top bit of each high byte that is not zero.
    const beyond = (((high & 0x7f7f7f7f) + 0x7f7f7f7f) | high) & 0x80808080;
    view.setInt32(at, low | beyond, true);
  }
  for (let at = whole; at < text.length; at++) bytes[at] = Math.min(unitAt.call(text, at), 128);
}

/** For the four units in two words: the top bit of a byte for each that is beyond Latin-1. */
function wideMarks(front: number, back: number): number {
  const first = (((front >> 8) & 0xff00ff) + 0xff00ff) & 0x1000100;
  const second = (((back >> 8) & 0xff00ff) + 0xff00ff) & 0x1000100;
  return (((first >> 1) | (first >> 9)) & 0x8080) | (((second << 15) | (second << 7)) & 0x80800000);
}

/** Marks the bytes from `start` on whose units, which the scratch buffer holds, had a high byte. */
function markWide(view: DataView, start: number, count: number): void {
  for (let index = 0; index << 1 < count; index = (index + 4) | 0) {
    const first = scratchWords[index]!;
    const second = scratchWords[(index + 1) | 0]!;
    const third = scratchWords[(index + 2) | 0]!;
    const fourth = scratchWords[(index + 3) | 0]!;
    if (((first | second | third | fourth) & 0xff00ff00) === 0) continue;
    const at = (start + (index << 1)) | 0;
    const next = (at + 4) | 0;
    view.setInt32(at, view.getInt32(at, true) | wideMarks(first, second), true);
    view.setInt32(next, view.getInt32(next, true) | wideMarks(third, fourth), true);
  }
}

/** V8 answers at once for a string that it stores in bytes, as it does most. */
const BEYOND_LATIN_1 = /[^\0-\xff]/;

/** Puts the narrowed text at the start of `memory`. */
export function narrow(text: string, memory: Memory): void {
  const { buffer, view } = memory;
  if (!buffer || !scratchBuffer) return narrowByUnits(text, memory);
  // This keeps the low byte of each unit.
  buffer.write(text, 0, "latin1");
  if (!BEYOND_LATIN_1.test(text)) return;
  forgetLastMatch();
  const step = SCRATCH_SIZE >> 1;
  for (let at = 0; at < text.length; at += step) {
    markWide(view, at, scratchBuffer.write(text.slice(at, at + step), 0, "utf16le") >> 1);
  }
}
