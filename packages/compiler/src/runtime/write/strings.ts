// Strings as `JSON.stringify` writes them, in UTF-8.
import { bytes, flush, FULL, insert, output, view, window } from "./output.js";

/** The most characters written between two checks for room. Each may take six bytes. */
const PIECE = 8192;

const encoder = /*#__PURE__*/ new TextEncoder();
const MAY_NEED_ESCAPES = /["\\\0-\x1f\ud800-\udfff]/;

/** The letter after the backslash, for the characters up to carriage return. */
const SHORT_ESCAPES = "uuuuuuuubtnufr";

const hexDigit = (value: number): number => (value < 10 ? 0x30 + value : 0x57 + value);

function writeUnicodeEscape(at: number, code: number): number {
  view.setUint16(at, 0x5c75);
  bytes[at + 2] = hexDigit(code >> 12);
  bytes[at + 3] = hexDigit((code >> 8) & 15);
  bytes[at + 4] = hexDigit((code >> 4) & 15);
  bytes[at + 5] = hexDigit(code & 15);
  return at + 6;
}

/** Any characters. The range must not end inside a surrogate pair. */
function writeRange(at: number, text: string, start: number, end: number): number {
  for (let index = start; index < end; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x80) {
      if (code >= 0x20) {
        if (code === 0x22 || code === 0x5c) bytes[at++] = 0x5c;
        bytes[at++] = code;
      } else if (code > 13 || SHORT_ESCAPES.charCodeAt(code) === 0x75) {
        at = writeUnicodeEscape(at, code);
      } else {
        view.setUint16(at, 0x5c00 | SHORT_ESCAPES.charCodeAt(code));
        at += 2;
      }
    } else if (output.form === "text") {
      const rest = text.slice(index, end);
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

function writePieces(at: number, text: string): number {
  for (let start = 0, end; start < text.length; start = end) {
    end = Math.min(start + PIECE, text.length);
    if (end < text.length && (text.charCodeAt(end - 1) & 0xfc00) === 0xd800) end--;
    at = writeRange(at > FULL ? flush(at) : at, text, start, end);
  }
  return at;
}

/** What stands between a string's quotes. */
export function writeCharacters(at: number, text: string): number {
  const { length } = text;
  if (length > PIECE || at > FULL) return writePieces(at, text);
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code > 0x7f || code === 0x22 || code === 0x5c) {
      return writeRange(at + index, text, index, length);
    }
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
  if (length <= PIECE) return at + encoder.encodeInto(rest, window(at, 3 * length)).written;
  at = flush(at);
  output.chunks.push(encoder.encode(rest));
  return at;
}
