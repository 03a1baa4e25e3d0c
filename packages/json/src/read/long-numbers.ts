// Sixteen digits or points. Those that are written out let V8 pass most characters unseen. An open
// count such as `{8,}` would take stack for each character, and overflow on a huge run.
const LONG_RUN = /([\d.][\d.][\d.][\d.][\d.][\d.][\d.][\d.][\d.]{8}[\d.]*)([\s,\]}])?/g;

/**
 * In strict JSON, the digits of the unsafe numbers in arrays and objects, by their size. They are
 * empty or absent where there is any doubt. Finding them is many times as fast as reading the text
 * again, and for the usual long number, an id, it is all that is needed.
 */
export function longNumbersIn(text: string): Map<number, string> {
  const found = new Map<number, string>();
  for (const [, digits = "", delimiter] of text.matchAll(LONG_RUN)) {
    const size = +digits;
    if (!delimiter || !(size > Number.MAX_SAFE_INTEGER)) continue;
    found.set(size, (found.get(size) ?? digits) === digits ? digits : "");
  }
  // With an exponent, a short number may be the same double as a long one.
  if (found.size > 0 && /\de[-+]?\d+\s*[,\]}]/i.test(text)) found.clear();
  return found;
}
