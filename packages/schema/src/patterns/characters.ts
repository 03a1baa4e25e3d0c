// Sets of characters, as sorted ranges that neither touch nor overlap.

export type Characters = readonly (readonly [first: number, last: number])[];

export const LAST_CODE_POINT = 0x10ffff;

/** Characters that read well in a sample or a witness, the plainest first. */
export const READABLE = "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-_.";

const known = /*#__PURE__*/ new Map<string, Characters>();
let planes: { readonly text: string; readonly first: number; readonly width: number }[] | undefined;

function everyCharacter(first: number, last: number): string {
  let text = "";
  for (let from = first; from <= last; from += 4096) {
    const length = Math.min(4096, last - from + 1);
    text += String.fromCodePoint(...Array.from({ length }, (_, index) => from + index));
  }
  return text;
}

/**
 * What a pattern for one character matches. The engine itself is asked, so that classes, property
 * escapes and case folding mean just what they mean to it.
 */
export function charactersOf(atom: string, flags: string): Characters {
  const key = `${flags}/${atom}`;
  const cached = known.get(key);
  if (cached) return cached;
  // High and low surrogates are scanned separately, so that none of them form a pair.
  planes ??= [
    { text: everyCharacter(0, 0xdbff), first: 0, width: 1 },
    { text: everyCharacter(0xdc00, 0xffff), first: 0xdc00, width: 1 },
  ];
  const unicode = /[uv]/.test(flags);
  const runs = new RegExp(`(?:${atom}){1,4096}`, `${flags}g`);
  const ranges: [number, number][] = [];
  const add = (first: number, last: number): void => {
    const previous = ranges.at(-1);
    if (previous && previous[1] + 1 === first) previous[1] = last;
    else ranges.push([first, last]);
  };
  // An atom that names no character above U+FFFF matches either all of those or none.
  const namesAstral = unicode && /\\[pP]|\\u\{|\\ud[89ab]|[\u{10000}-\u{10ffff}]/iu.test(atom);
  if (namesAstral) {
    planes[2] ??= { text: everyCharacter(0x10000, LAST_CODE_POINT), first: 0x10000, width: 2 };
  }
  for (const { text, first, width } of planes.slice(0, namesAstral ? 3 : 2)) {
    for (const { index, 0: run } of text.matchAll(runs)) {
      add(first + index / width, first + (index + run.length) / width - 1);
    }
  }
  if (unicode && !namesAstral && "\u{1f600}".match(runs)) add(0x10000, LAST_CODE_POINT);
  if (known.size > 1000) known.clear();
  known.set(key, ranges);
  return ranges;
}

export function hasCharacter(set: Characters, code: number): boolean {
  return set.some(([first, last]) => first <= code && code <= last);
}
