// The bytes of a string input serve only to find where each string ends, since values are cut from
// the text itself. So one byte for each unit does as well as UTF-8: ASCII as it is, and for any other
// unit some byte above 127.
import { forgetLastMatch } from "@twoway/parser/internal";
import { reader } from "./reader.js";
import { SCRATCH_SIZE, scratchBuffer, scratchWords } from "./scratch.js";

/** For a shorter text, sampling it costs more than narrowing saves. */
const SHORTEST = 1024;
const PROBES = 32;
/** From about this share of units beyond ASCII, narrowing unit by unit beats `encodeInto`. */
const LEAST_SHARE = 0.25;

/** Bun's `TextEncoder` beats its `Buffer`. */
const HAS_FAST_ENCODER = /*#__PURE__*/ (() => "Bun" in globalThis)();

/** Whether narrowing a text is quicker than encoding it. Either answer leads to the same value. */
export function isWorthNarrowing(text: string): boolean {
  // A byte-order mark can be recognised only in UTF-8.
  if (text.charCodeAt(0) > 127) return false;
  if (reader.buffer && !HAS_FAST_ENCODER) return true;
  if (text.length < SHORTEST) return false;
  const step = (text.length / PROBES) | 0;
  let found = 0;
  for (let at = step >> 1; at < text.length; at += step) if (text.charCodeAt(at) > 127) found++;
  return found >= PROBES * LEAST_SHARE;
}

function narrowByUnits(text: string): void {
  const { bytes, view } = reader;
  const whole = text.length & ~3;
  for (let at = 0; at < whole; at = (at + 4) | 0) {
    const even = text.charCodeAt(at) | (text.charCodeAt((at + 2) | 0) << 16);
    const odd = text.charCodeAt((at + 1) | 0) | (text.charCodeAt((at + 3) | 0) << 16);
    const low = (even & 0xff00ff) | ((odd & 0xff00ff) << 8);
    const high = ((even >> 8) & 0xff00ff) | (odd & 0xff00ff00);
    // The top bit of each high byte that is not zero.
    const beyond = (((high & 0x7f7f7f7f) + 0x7f7f7f7f) | high) & 0x80808080;
    view.setInt32(at, low | beyond, true);
  }
  for (let at = whole; at < text.length; at++) bytes[at] = Math.min(text.charCodeAt(at), 128);
}

/** For the four units in two words: the top bit of a byte for each that is beyond Latin-1. */
function wideMarks(front: number, back: number): number {
  const first = (((front >> 8) & 0xff00ff) + 0xff00ff) & 0x1000100;
  const second = (((back >> 8) & 0xff00ff) + 0xff00ff) & 0x1000100;
  return (((first >> 1) | (first >> 9)) & 0x8080) | (((second << 15) | (second << 7)) & 0x80800000);
}

/** Marks the bytes from `start` on whose units, which the scratch buffer holds, had a high byte. */
function markWide(start: number, count: number): void {
  const { view } = reader;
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

/** Puts the narrowed text into the reader's buffer. */
export function narrow(text: string): void {
  const { buffer } = reader;
  if (!buffer || !scratchBuffer) return narrowByUnits(text);
  // This keeps the low byte of each unit.
  buffer.write(text, 0, "latin1");
  if (!BEYOND_LATIN_1.test(text)) return;
  forgetLastMatch();
  const step = SCRATCH_SIZE >> 1;
  for (let at = 0; at < text.length; at += step) {
    markWide(at, scratchBuffer.write(text.slice(at, at + step), 0, "utf16le") >> 1);
  }
}
