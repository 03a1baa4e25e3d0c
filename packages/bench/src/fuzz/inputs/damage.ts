// Mistakes in text and in bytes, beyond those of the property tests.
import { damageText } from "../../../../core/src/testing/damage.js";
import type { Random } from "../../../../core/src/testing/random.js";

const SPLINTERS = [
  ..."\"'\\{}[],:=#/*.+-_$0 \n\r\t\f\0\u2028\u00a0\ufeff\u201c\u200d\u0301é😀",
  ...["/*", "*/", "//", "\\u", "\\x4", "\\0", "\\1", "\\ud83d", "0x", "1e", "NaN", "-Infinity"],
];

/** Overlong forms, surrogates, code points past the last, strays and cut-off characters. */
const BAD_UTF8 = [
  ...[[0x80], [0xbf], [0xc0, 0xa2], [0xc1, 0xbf], [0xc3], [0xe0, 0x9f, 0xbf], [0xe2, 0x82]],
  ...[
    [0xed, 0xa0, 0x80],
    [0xed, 0xbf, 0xbf],
    [0xf0, 0x8f, 0xbf, 0xbf],
    [0xf0, 0x9f, 0x98],
  ],
  ...[[0xf4, 0x90, 0x80, 0x80], [0xf5, 0x80, 0x80, 0x80], [0xfe], [0xff], [0xa2], [0xdc], [0]],
];

/** Their nearest good neighbours. */
const EDGE_UTF8 = [..."\x7f\x80\u07ff\u0800\ud7ff\ue000\uffff\u{10000}\u{10ffff}"];

const encoder = new TextEncoder();
export const utf8 = (text: string): Uint8Array => encoder.encode(text);

/** The text with one mistake or more, which may leave it well formed. */
export function spoilText(text: string, random: Random): string {
  const at = random.below(text.length + 1);
  const from = random.below(text.length);
  const choice = random.below(8);
  const insert = choice < 2 ? text.slice(from, from + random.below(12)) : random.pick(SPLINTERS);
  const spoilt =
    choice > 4 && text.length < 2000
      ? damageText(text, random)
      : text.slice(0, at) + (choice ? insert : "") + text.slice(at + random.below(3));
  return random.chance(0.2) ? spoilText(spoilt, random) : spoilt;
}

export function spoilBytes(bytes: Uint8Array, random: Random): Uint8Array {
  let at = random.below(bytes.length + 1);
  // Only inside a string does a reader have to tell good characters from broken ones.
  if (random.chance(0.5)) at = bytes.indexOf(0x22, at) + 1 || at;
  const splice = (length: number, insert: ArrayLike<number>): Uint8Array => {
    const rest = bytes.subarray(at + length);
    const spliced = new Uint8Array(at + insert.length + rest.length);
    spliced.set(bytes.subarray(0, at));
    spliced.set(insert, at);
    spliced.set(rest, at + insert.length);
    return spliced;
  };
  switch (random.below(6)) {
    case 0:
      return bytes.subarray(0, at);
    case 1:
      return splice(1, []);
    case 2:
      return splice(1, [(bytes[at] ?? 0) ^ (1 << random.below(8))]);
    case 3:
      return splice(0, utf8(random.pick(EDGE_UTF8)));
    default:
      return splice(random.below(2), random.pick(BAD_UTF8));
  }
}

/** The text or its bytes, spoilt with this probability. */
export function someInput(text: string, random: Random, spoiling: number): string | Uint8Array {
  const spoils = random.chance(spoiling);
  if (spoils && random.chance(0.35)) return spoilBytes(utf8(text), random);
  if (spoils) text = spoilText(text, random);
  return random.chance(0.5) ? text : utf8(text);
}
