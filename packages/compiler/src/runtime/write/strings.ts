// Strings as `JSON.stringify` writes them, in UTF-8.
import { once } from "@twoway/core/internal";
import { bytes, flush, FULL, insert, output, span, view } from "./output.js";

/** The most characters written between two checks for room. Each may take six bytes. */
const PIECE = 8192;

const encoder = /*#__PURE__*/ once(() => new TextEncoder());

const MAY_NEED_ESCAPES = /["\\\0-\x1f\ud800-\udfff]/;
const SURROGATE = /[\ud800-\udfff]/;

/** From this length on, a native copy pays for its call. */
const LONG = 48;

/** For each character of ASCII, the one that follows the backslash, or 0 where it needs none. */
const ESCAPES = /*#__PURE__*/ new Uint8Array(0x80).map((_, code) => {
  if (code < 0x20) return "uuuuuuuubtnufr".charCodeAt(code) || 0x75;
  return code === 0x22 || code === 0x5c ? code : 0;
});

/** Where a long string is encoded before it is escaped, with room for a last whole word. */
const staged = /*#__PURE__*/ (() => new Uint8Array(3 * PIECE + 4))();
const stagedWords = /*#__PURE__*/ (() => new DataView(staged.buffer))();

const hexDigit = (value: number): number => (value < 10 ? 0x30 + value : 0x57 + value);

function writeUnicodeEscape(at: number, code: number): number {
  view.setUint16(at, 0x5c75);
  bytes[at + 2] = hexDigit(code >> 12);
  bytes[at + 3] = hexDigit((code >> 8) & 15);
  bytes[at + 4] = hexDigit((code >> 4) & 15);
  bytes[at + 5] = hexDigit(code & 15);
  return at + 6;
}

function writeEscape(at: number, code: number): number {
  const letter = ESCAPES[code]!;
  if (letter === 0x75) return writeUnicodeEscape(at, code);
  view.setUint16(at, 0x5c00 | letter);
  return at + 2;
}

/** Any characters, from `start` on. */
function writeRest(at: number, text: string, start: number): number {
  const end = text.length;
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x80) {
      if (ESCAPES[code] === 0) bytes[at++] = code;
      else at = writeEscape(at, code);
    } else if (output.form === "text") {
      const rest = text.slice(index);
      return insert(at, MAY_NEED_ESCAPES.test(rest) ? JSON.stringify(rest).slice(1, -1) : rest);
    } else if (code < 0x800) {
      view.setUint16(at, 0xc080 | ((code & 0x7c0) << 2) | (code & 0x3f));
      at += 2;
    } else if ((code & 0xf800) !== 0xd800) {
      view.setInt32(
        at,
        0x8080e0 | (code >> 12) | ((code & 0xfc0) << 2) | ((code & 0x3f) << 16),
        true,
      );
      at += 3;
    } else {
      const low = index + 1 < end ? text.charCodeAt(index + 1) : 0;
      if (code >= 0xdc00 || (low & 0xfc00) !== 0xdc00) at = writeUnicodeEscape(at, code);
      else {
        const point = 0x10000 + ((code & 0x3ff) << 10) + (low & 0x3ff);
        const upper = ((point & 0x1c0000) << 6) | ((point & 0x3f000) << 4);
        view.setInt32(at, 0xf0808080 | upper | ((point & 0xfc0) << 2) | (point & 0x3f));
        at += 4;
        index++;
      }
    }
  }
  return at;
}

/** Copies staged bytes four at a time. */
function writeStaged(at: number, length: number): number {
  // The quote ends the loop.
  staged[length] = 0x22;
  for (let index = 0; ;) {
    const word = stagedWords.getInt32(index, true);
    view.setInt32(at, word, true);
    // The lowest bit that is set here marks the first control character, quote or backslash.
    const marks =
      ((word - 0x20202020) |
        ((word ^ 0x22222222) - 0x01010101) |
        ((word ^ 0x5c5c5c5c) - 0x01010101)) &
      ~word &
      0x80808080;
    if (marks === 0) {
      at += 4;
      index += 4;
    } else {
      const before = (31 - Math.clz32(marks & -marks)) >> 3;
      index += before;
      if (index === length) return at + before;
      at = writeEscape(at + before, staged[index++]!);
    }
  }
}

/** At most a piece. The native encoder is quick for ASCII alone, so a few characters are tried first. */
function writePiece(at: number, text: string): number {
  const { length } = text;
  if (at > FULL) at = flush(at);
  const sample =
    text.charCodeAt(length >> 2) |
    text.charCodeAt(length >> 1) |
    text.charCodeAt((3 * length) >> 2);
  if (sample < 0x80) {
    const { written } = encoder().encodeInto(text, staged);
    // It replaces a lone surrogate.
    if (written === length || (output.form === "bytes" && !SURROGATE.test(text)))
      return writeStaged(at, written);
  }
  return writeRest(at, text, 0);
}

function writeLong(at: number, text: string): number {
  let start = 0;
  while (text.length - start > PIECE) {
    const splitsPair = (text.charCodeAt(start + PIECE - 1) & 0xfc00) === 0xd800;
    at = writePiece(at, text.slice(start, (start += splitsPair ? PIECE - 1 : PIECE)));
  }
  return writePiece(at, start ? text.slice(start) : text);
}

/** What stands between a string's quotes. */
export function writeCharacters(at: number, text: string): number {
  const { length } = text;
  if (length >= LONG) return writeLong(at, text);
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f || ESCAPES[code] !== 0) return writeRest(at + index, text, index);
    bytes[at + index] = code;
  }
  return at + length;
}

export function writeString(at: number, text: string): number {
  bytes[at] = 0x22;
  at = writeCharacters(at + 1, text);
  bytes[at] = 0x22;
  return at + 1;
}

/** Text that is JSON already, or a piece of it. */
export function writeRaw(at: number, text: string): number {
  const { length } = text;
  if (at > FULL) at = flush(at);
  let index = 0;
  for (; index < length && index < PIECE; index++) {
    const code = text.charCodeAt(index);
    if (code > 0x7f) break;
    bytes[at++] = code;
  }
  if (index === length) return at;
  const rest = text.slice(index);
  if (output.form === "text") return insert(at, rest);
  if (length <= PIECE) return at + encoder().encodeInto(rest, span(at, 3 * length)).written;
  at = flush(at);
  output.chunks.push(encoder().encode(rest));
  return at;
}
