const LEAD_SURROGATE = /[\ud800-\udbff]/;

/** The number of code points in a string. A lone surrogate counts as one. */
export function countCodePoints(text: string): number {
  let count = text.length;
  const first = text.search(LEAD_SURROGATE);
  for (let index = first; index >= 0 && index < text.length; index++) {
    if ((text.codePointAt(index) ?? 0) > 0xffff) count--;
  }
  return count;
}

/** Whether a string has at least `count` code points. They are counted only where it is close. */
export function hasCodePoints(text: string, count: number): boolean {
  return text.length >= count && (text.length >= count * 2 || countCodePoints(text) >= count);
}
