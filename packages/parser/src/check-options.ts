// A misspelt option would be ignored without a word. Other keys pass, since a program may hand one
// object to several functions.

const NAMES = [
  "syntax",
  "charset",
  "maxBytes",
  "maxDepth",
  "maxDigits",
  "numbers",
  "duplicateKeys",
  "indent",
  "sortKeys",
  "escape",
  "comment",
];

/** Whether two words differ only in case and separators, and in one place by up to two letters. */
function isNear(key: string, name: string): boolean {
  const [a, b] = [key.toLowerCase().replace(/[-_ ]/g, ""), name.toLowerCase()];
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  return Math.max(a.length, b.length) - start - end <= (a.length > 5 ? 2 : 1);
}

/** Keys that are options, or no near miss of one. */
let harmless: Set<string> | undefined;

/** Throws a `TypeError` where a key of `options` is a near miss of an option's name. */
export function checkOptions(options: object): void {
  for (const key in options) {
    if ((harmless ??= new Set(NAMES)).has(key)) continue;
    const meant = NAMES.find((name) => isNear(key, name));
    if (!meant) harmless.add(key);
    else if (!(meant in options)) {
      throw new TypeError(`unknown option ${JSON.stringify(key)}; did you mean "${meant}"?`);
    }
  }
}
