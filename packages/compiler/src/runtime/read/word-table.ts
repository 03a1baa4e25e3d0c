// Finds a string of the text among known ones, mostly without making it.
import { specialBytes } from "../special-bytes.js";
import { firstByte, reader } from "./reader.js";
import { readString } from "./strings.js";

export const NOT_FOUND = -1;

/** Whether JSON writes each character of a string as one byte, itself. */
export const isPlainAscii = (text: string): boolean => !/[^ -\x7f]|["\\]/.test(text);

/** ASCII as little-endian words, the last filled up with zeros. */
export function wordsOf(text: string): number[] {
  const words: number[] = [];
  for (let at = 0; at < text.length; at++) {
    words[at >> 2] = (words[at >> 2] ?? 0) | (text.charCodeAt(at) << ((at & 3) * 8));
  }
  return words;
}

/**
 * Eight or more characters of ASCII as doubles, which is how eight bytes are compared at once. None
 * is `NaN` or zero, so equal doubles mean equal bytes. The last overlaps the one before it.
 */
export function doublesOf(text: string): (readonly [offset: number, double: number])[] {
  const view = new DataView(Uint8Array.from(text, (character) => character.charCodeAt(0)).buffer);
  return Array.from({ length: (text.length + 7) >> 3 }, (_, index) => {
    const offset = Math.min(index * 8, text.length - 8);
    return [offset, view.getFloat64(offset, true)];
  });
}

const mix = (hash: number, word: number): number => Math.imul(hash ^ word, 0x9e3779b1);

export interface WordTable {
  readonly byString: ReadonlyMap<string, number>;
  /** Open addressing, by the top bits of the hash: offsets in `entries`, or zero. */
  readonly buckets: Int32Array;
  readonly shift: number;
  /** For each plain string: its hash, its number, and its words with the closing quote. */
  readonly entries: Int32Array;
}

/** Each string stands for the index of its group. */
export function wordTable(groups: readonly (readonly string[])[]): WordTable {
  const byString = new Map(groups.flatMap((group, index) => group.map((text) => [text, index])));
  const shift = Math.clz32(byString.size * 4 + 4);
  const buckets = new Int32Array(2 ** (32 - shift));
  const entries = [0];
  for (const [text, index] of byString) {
    if (!isPlainAscii(text)) continue;
    const words = wordsOf(text + '"');
    const hash = words.reduce(mix, 0);
    let bucket = hash >>> shift;
    while (buckets[bucket]) bucket = (bucket + 1) % buckets.length;
    buckets[bucket] = entries.length;
    entries.push(hash, index);
    for (const word of words) entries.push(word);
  }
  return { byString, buckets, shift, entries: Int32Array.from(entries) };
}

/** Reads the string whose opening quote is at `start`, and gives its number or `NOT_FOUND`. */
export function findWord(start: number, table: WordTable): number {
  const { bytes, view } = reader;
  let at = start + 1;
  let hash = 0;
  let last: number;
  let special: number;
  while ((special = specialBytes((last = view.getInt32(at, true)))) === 0) {
    hash = mix(hash, last);
    at = (at + 4) | 0;
  }
  const end = at + firstByte(special);
  if (bytes[end] !== 34) return table.byString.get(readString(start)) ?? NOT_FOUND;
  reader.at = end + 1;
  last &= special ^ (special - 1);
  hash = mix(hash, last);

  const { buckets, entries } = table;
  for (let bucket = hash >>> table.shift; ; bucket = (bucket + 1) & (buckets.length - 1)) {
    const entry = buckets[bucket]!;
    if (entry === 0) return NOT_FOUND;
    if (entries[entry] !== hash) continue;
    // An entry's last word holds a quote, and so differs from any word before the text's last.
    let word = entry + 2;
    let from = start + 1;
    for (; from < at && entries[word] === view.getInt32(from, true); from += 4) word++;
    if (from === at && entries[word] === last) return entries[entry + 1]!;
  }
}
