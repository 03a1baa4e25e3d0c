/** A number with fewer digits than this keeps any fraction that it has, unless it underflows. */
const LONG = 16;

/**
 * Whether some number in `text` may have become a safe integer by rounding. It may say yes wrongly,
 * which only costs time, but never no.
 */
export function mayRound(text: string): boolean {
  const inNumber = (at: number): boolean => {
    const code = text.charCodeAt(at);
    return code === 46 || (code ^ 48) < 10;
  };
  // No long run of digits can lie between two probes, so most characters are never looked at.
  for (let at = LONG - 1; at < text.length; at += LONG) {
    if (!inNumber(at)) continue;
    let start = at;
    while (start > 0 && inNumber(start - 1)) start--;
    while (at < text.length && inNumber(at)) at++;
    if (at - start < LONG) continue;
    const digits = text.slice(start, at);
    if (/^e[-+\d]/i.test(text.slice(at, at + 2))) return true;
    if (digits.includes(".") && Number.isSafeInteger(+digits)) return true;
  }
  // What follows the exponent rules out the `e-4567-` of a UUID.
  return /e-\d\d\d+(?![\w"-])/i.test(text);
}
