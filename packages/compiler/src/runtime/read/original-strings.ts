// Where the input was a string, what lies beyond ASCII is cut from that, and never decoded.
import { ESCAPES } from "./escapes.js";
import { cut, flatten } from "./pieces.js";
import { specialBytes } from "../special-bytes.js";
import { firstByte, reader } from "./reader.js";

/** Each escape makes two pieces to join. With more, decoding unit by unit costs less memory. */
const MOST_ESCAPES = 32;

/** In narrowed text, the offset of the first quote, backslash or control character from `at` on. */
export function narrowedEnd(at: number): number {
  const { view } = reader;
  for (; ; at = (at + 4) | 0) {
    const word = view.getInt32(at, true);
    const special = specialBytes(word) & ~word;
    if (special !== 0) return at + firstByte(special);
  }
}

/** How many more bytes than UTF-16 units a word of good UTF-8 makes. */
function surplusOf(word: number): number {
  // A continuation byte adds no unit, and the first of four bytes adds two.
  const continuing = ((word & ~(word << 1)) >> 7) & 0x01010101;
  const twoOnes = word & (word << 1);
  const astral = ((twoOnes & (twoOnes << 2)) >> 7) & 0x01010101;
  return (Math.imul(continuing + (astral ^ 0x01010101), 0x01010101) >> 24) - 4;
}

/** As `narrowedEnd`, but in UTF-8. It moves `reader.shift` on. */
function encodedEnd(at: number): number {
  const { view } = reader;
  let surplus = 0;
  let word: number;
  let special: number;
  // Bytes beyond ASCII are no longer special here. Their high bit also keeps them from borrowing.
  while ((special = specialBytes((word = view.getInt32(at, true))) & ~word) === 0) {
    surplus = (surplus + surplusOf(word)) | 0;
    at = (at + 4) | 0;
  }
  reader.shift += surplus + surplusOf(word & ((special & -special) - 1));
  return at + firstByte(special);
}

/** The string from `start`, plain up to `at`; or `undefined` unless its escapes are few and short. */
export function cutOriginal(start: number, at: number): string | undefined {
  const { bytes, text, narrowed, shift } = reader;
  let from = start - shift;
  let joined = "";
  for (let escapes = 0; escapes <= MOST_ESCAPES; escapes++) {
    at = narrowed ? narrowedEnd(at) : encodedEnd(at);
    const to = at - reader.shift;
    if (bytes[at] === 34) {
      reader.at = at + 1;
      return escapes ? flatten(joined + text.slice(from, to)) : cut(from, to);
    }
    const unit = bytes[at] === 92 ? ESCAPES[bytes[at + 1]!]! : 0;
    if (unit === 0) break;
    joined += text.slice(from, to) + String.fromCharCode(unit);
    from = to + 2;
    at += 2;
  }
  reader.shift = shift;
  return undefined;
}
