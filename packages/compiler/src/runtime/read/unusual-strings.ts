// Strings that hold escapes, or characters beyond ASCII.
import { cut, flatten, plainEnd } from "./pieces.js";
import { firstByte, giveUp, reader } from "./reader.js";

/** How many UTF-16 units are gathered before they become a piece of the string. */
const BATCH = 1024;
const units = /*#__PURE__*/ new Uint16Array(BATCH + 32);

/** What each letter after a backslash stands for. Zero means that it is no escape. */
const ESCAPES = /*#__PURE__*/ (() => {
  const table = new Uint8Array(256);
  for (const pair of ['""', "\\\\", "//", "b\b", "f\f", "n\n", "r\r", "t\t"]) {
    table[pair.charCodeAt(0)] = pair.charCodeAt(1);
  }
  return table;
})();

/** The four hexadecimal digits at `at`. */
function hexUnit(bytes: Uint8Array, at: number): number {
  let unit = 0;
  for (const end = at + 4; at < end; at++) {
    const byte = bytes[at]!;
    const letter = (byte | 32) - 97;
    unit = (unit << 4) | ((byte ^ 48) < 10 ? byte ^ 48 : letter >>> 0 < 6 ? letter + 10 : giveUp());
  }
  return unit;
}

/** The code point whose UTF-8 starts `word`. Overlong forms and surrogates are broken UTF-8. */
function codePoint(word: number): number {
  const second = (word >> 8) & 63;
  if ((word & 0xc0e0) === 0x80c0) return word & 30 ? ((word & 31) << 6) | second : giveUp();
  const three = ((word & 15) << 12) | (second << 6) | ((word >> 16) & 63);
  if ((word & 0xc0c0f0) === 0x8080e0)
    return three >= 0x800 && three >> 11 !== 27 ? three : giveUp();
  const four = (three << 6) | ((word >> 24) & 63);
  const whole = (word & 0xc0c0c0f8) === (0x808080f0 | 0);
  return whole && four >= 0x10000 && four <= 0x10ffff ? four : giveUp();
}

/** Checks the rest of a string, from its first special byte, and gives the offset after it. */
export function skipUnusual(at: number): number {
  const { bytes, view } = reader;
  let surplus = 0;
  for (let byte; (byte = bytes[at]!) !== 34;) {
    if (byte > 127) {
      const point = codePoint(view.getInt32(at, true));
      at += point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
      surplus += point < 0x800 ? 1 : 2;
    } else if (byte === 92) {
      if (ESCAPES[bytes[at + 1]!] !== 0) at += 2;
      else if (bytes[at + 1] === 117 && hexUnit(bytes, at + 2) >= 0) at += 6;
      else giveUp();
    } else at = byte < 32 ? giveUp() : plainEnd(at);
  }
  if (reader.original) reader.shift += surplus;
  return at + 1;
}

/** The first `count` of `units`. Fixed arguments cost half of what `apply` does. */
function unitsToString(count: number): string {
  const u = units;
  let text = "";
  for (let i = 0; i < count; i += 16) {
    // prettier-ignore
    const piece = String.fromCharCode(
      u[i]!, u[i + 1]!, u[i + 2]!, u[i + 3]!, u[i + 4]!, u[i + 5]!, u[i + 6]!, u[i + 7]!,
      u[i + 8]!, u[i + 9]!, u[i + 10]!, u[i + 11]!, u[i + 12]!, u[i + 13]!, u[i + 14]!, u[i + 15]!,
    );
    text += count - i < 16 ? piece.slice(0, count - i) : piece;
  }
  return text;
}

/** Decodes unit by unit from `at`. Everything from `start` to there is plain ASCII. */
function decodeUnits(start: number, at: number): string {
  const { bytes, view, text, original, shift } = reader;
  let decoded = text.slice(start - shift, at - shift);
  let surplus = 0;
  let count = 0;
  for (let byte; (byte = bytes[at]!) !== 34;) {
    if (count >= BATCH) {
      decoded += flatten(unitsToString(count));
      count = 0;
    }
    if (byte > 127) {
      const point = codePoint(view.getInt32(at, true));
      if (point > 0xffff) {
        units[count++] = 0xd7c0 + (point >> 10);
        units[count++] = 0xdc00 + (point & 1023);
      } else {
        // A lone surrogate in the caller's string was encoded as the replacement character.
        units[count++] =
          point === 0xfffd && original ? text.charCodeAt(at - shift - surplus) : point;
      }
      at += point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
      surplus += point < 0x800 ? 1 : 2;
    } else if (byte !== 92) {
      units[count++] = byte < 32 ? giveUp() : byte;
      at++;
    } else if (bytes[at + 1] === 117) {
      units[count++] = hexUnit(bytes, at + 2);
      at += 6;
    } else {
      units[count++] = ESCAPES[bytes[at + 1]!]! || giveUp();
      at += 2;
    }
  }
  if (original) reader.shift += surplus;
  reader.at = at + 1;
  // A unit left over from another string must not make this one take two bytes a character.
  for (let index = count; index & 15; index++) units[index] = 0;
  return flatten(decoded + unitsToString(count));
}

/** Cuts a string with no escape out of the caller's own text, or gives `undefined`. */
function cutOriginal(start: number, at: number): string | undefined {
  const { bytes, view, shift } = reader;
  let surplus = 0;
  for (; ; at = (at + 4) | 0) {
    const word = view.getInt32(at, true);
    const low = word & 0x7f7f7f7f;
    const high = word & 0x80808080;
    // Adding cannot carry from byte to byte here, so this finds the special bytes within ASCII.
    const ordinary = ((low ^ 0x02020202) + 0x5f5f5f5f) & ((low ^ 0x5c5c5c5c) + 0x7f7f7f7f);
    const special = ~(ordinary | word) & 0x80808080;
    const before = ((special & -special) - 1) & high;
    // A continuation byte adds no unit, and the first of four bytes adds two.
    const continuing = (before & ~(word << 1)) >>> 7;
    const astral = (before & (word << 1) & (word << 2) & (word << 3)) >>> 7;
    surplus += (Math.imul(continuing, 0x01010101) >> 24) - (Math.imul(astral, 0x01010101) >> 24);
    if (special === 0) continue;
    at += firstByte(special);
    if (bytes[at] !== 34) return undefined;
    reader.shift = shift + surplus;
    reader.at = at + 1;
    return cut(start - shift, at - shift - surplus);
  }
}

/** The string whose content starts at `start`, and whose first special byte is at `at`. */
export function decodeString(start: number, at: number): string {
  const whole = reader.original && reader.bytes[at] !== 92 ? cutOriginal(start, at) : undefined;
  return whole ?? decodeUnits(start, at);
}
