// Finds numbers that become integers by rounding, without reading the text again. Such a number has
// a point or a negative exponent, and looking for each point and minus sign is several times as
// fast as a pattern that is tried everywhere.

/** With fewer digits than this a number keeps its fraction, unless it is too small for a double. */
const LONG = 16;

const AROUND_POINT = /(?<=(\d*))\.\d*(?:e[-+]?\d+)?/iy;

// A negative exponent that is long, or follows a long number with no point. What comes after it
// tells it from the `e-4567-` of a UUID. An open count such as `{16,}` would overflow on a huge run.
const LOSSY_EXPONENT = /(?:(?<=(?<![.\d])\d*\d{16}e)-\d+|-\d\d\d+)(?![\w"-])/iy;

function isDigit(text: string, at: number): boolean {
  return at >= 0 && at < text.length && (text.charCodeAt(at) ^ 48) < 10;
}

function hasLostFraction(text: string): boolean {
  for (let at = text.indexOf("."); at >= 0; at = text.indexOf(".", at + 1)) {
    // A long number has digits at least half of `LONG` away from its point, on one side or the
    // other.
    if (!isDigit(text, at - LONG / 2) && !isDigit(text, at + LONG / 2)) continue;
    AROUND_POINT.lastIndex = at;
    const match = AROUND_POINT.exec(text)!;
    const spelling = match[1]! + match[0];
    if (spelling.length > LONG && +spelling % 1 === 0) return true;
  }
  return false;
}

function hasLossyExponent(text: string): boolean {
  for (let at = text.indexOf("-", 1); at > 0; at = text.indexOf("-", at + 1)) {
    if ((text.charCodeAt(at - 1) | 32) !== 101) continue;
    LOSSY_EXPONENT.lastIndex = at;
    if (LOSSY_EXPONENT.test(text)) return true;
  }
  return false;
}

/**
 * Whether some number may have become a safe integer by rounding. It may give false positives only.
 */
export function mayHaveRounded(text: string): boolean {
  return hasLostFraction(text) || hasLossyExponent(text);
}
