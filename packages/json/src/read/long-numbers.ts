// Sixteen digits or points. The first eight are written out, which lets V8 skip most characters. An
// open count such as `{8,}` would take stack for each character, and overflow on a huge run.
const LONG_RUN = /([\d.][\d.][\d.][\d.][\d.][\d.][\d.][\d.][\d.]{8}[\d.]*)([\s,\]}])?/g;

/**
 * In strict JSON, the digits of the unsafe numbers in arrays and objects, by absolute value. An
 * entry is empty or absent where it would be ambiguous. This is many times as fast as parsing the
 * text again, and is enough for the usual long number, an id.
 */
export function longNumbersIn(text: string): Map<number, string> {
  const found = new Map<number, string>();
  for (const [, digits = "", delimiter] of text.matchAll(LONG_RUN)) {
    const size = +digits;
    if (!delimiter || !(size >= 2 ** 53)) continue;
    found.set(size, (found.get(size) ?? digits) === digits ? digits : "");
  }
  // With an exponent, a short number may be the same double as a long one.
  if (found.size > 0 && /\de[-+]?\d+\s*[,\]}]/i.test(text)) found.clear();
  return found;
}
