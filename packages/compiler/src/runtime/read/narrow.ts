// Text that is mostly beyond ASCII is slow to encode, and its UTF-8 would serve only to find where
// each string ends, since values are cut from the text itself. One byte for each unit does as well.
import { reader } from "./reader.js";

/** A shorter text would not repay the look at it. */
const SHORTEST = 1024;
const PROBES = 32;
/** From about this share of units beyond ASCII, narrowing beats `encodeInto`. */
const LEAST_SHARE = 0.25;

/** Whether a sample of the text says to narrow it. Either answer leads to the same value. */
export function isWorthNarrowing(text: string): boolean {
  // Only UTF-8 shows a byte-order mark for what it is.
  if (text.length < SHORTEST || text.charCodeAt(0) > 127) return false;
  const step = (text.length / PROBES) | 0;
  let found = 0;
  for (let at = step >> 1; at < text.length; at += step) if (text.charCodeAt(at) > 127) found++;
  return found >= PROBES * LEAST_SHARE;
}

/** Copies ASCII to the reader's buffer as it is, and each other unit as some byte above 127. */
export function narrow(text: string): void {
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
