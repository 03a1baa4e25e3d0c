// The characters of a string as `JSON.stringify` writes them, in UTF-8.
import { once } from "@twoway/core/internal";
import { bytes, insert, output, view } from "./buffer.js";
import { memoryOf, type Memory } from "../memory.js";
import { unitAt } from "../string-methods.js";

/** The most characters written between two checks for room. Each may take six bytes. */
export const PIECE = 8192;

export const encoder: () => InstanceType<typeof TextEncoder> = /*#__PURE__*/ once(
  () => new TextEncoder(),
);

/** Where a native call puts strings before they are escaped, with room for a last whole word. */
export const staged: Memory = /*#__PURE__*/ memoryOf(24_584);

const MAY_NEED_ESCAPES = /["\\\0-\x1f\ud800-\udfff]/;

/** For each character of ASCII, the one that follows the backslash, or 0 where it needs none. */
export const ESCAPES: Uint8Array = /*#__PURE__*/ new Uint8Array(0x80).map((_, code) => {
  if (code < 0x20) return "uuuuuuuubtnufr".charCodeAt(code) || 0x75;
  return code === 0x22 || code === 0x5c ? code : 0;
});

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
export function writeRest(at: number, text: string, start: number): number {
  const end = text.length;
  for (let index = start; index < end; index++) {
    const code = unitAt.call(text, index);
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
      const low = index + 1 < end ? unitAt.call(text, index + 1) : 0;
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

/** Copies and escapes the first staged bytes, four at a time. */
export function writeStaged(at: number, length: number): number {
  // The quote ends the loop.
  staged.bytes[length] = 0x22;
  for (let index = 0; ;) {
    const word = staged.view.getInt32(index, true);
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
      at = writeEscape(at + before, staged.bytes[index++]!);
    }
  }
}
