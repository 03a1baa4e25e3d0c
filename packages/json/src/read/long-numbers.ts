import { detach } from "@twoway/parser/internal";

/** A number with fewer digits than this is safe and keeps its fraction, unless it has an exponent. */
const LONG = 16;

function inNumber(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === 46 || (code ^ 48) < 10;
}

/** Looking for each minus sign is several times as fast as a pattern that is tried everywhere. */
function hasTinyExponent(text: string): boolean {
  // What follows an exponent tells it from the `e-4567-` of a UUID.
  const exponent = /-\d\d\d+(?![\w"-])/y;
  for (let at = text.indexOf("-", 1); at > 0; at = text.indexOf("-", at + 1)) {
    if ((text.charCodeAt(at - 1) | 32) !== 101) continue;
    exponent.lastIndex = at;
    if (exponent.test(text)) return true;
  }
  return false;
}

/**
 * The long runs of digits in a text, in strings or not. Finding them is many times as fast as
 * reading the text again, and for the usual long number, an id, it is all that is needed.
 */
export class LongNumbers {
  /** Whether some number may have become a safe integer by rounding. Only a yes can be wrong. */
  readonly rounded: boolean;
  /** An empty spelling marks a double that is spelled in more than one way. */
  private spellings: Map<number, string> | undefined = undefined;
  private exponents: boolean | undefined = undefined;

  constructor(private readonly text: string) {
    this.rounded = hasTinyExponent(text);
    // No long run can lie between two probes, so most characters are never looked at.
    for (let at = LONG - 1; at < text.length; at += LONG) {
      if (!inNumber(text, at)) continue;
      // A long run reaches half its length to one side or the other.
      if (
        !inNumber(text, at - LONG / 2) &&
        !inNumber(text, Math.min(at + LONG / 2, text.length - 1))
      )
        continue;
      let start = at;
      while (start > 0 && inNumber(text, start - 1)) start--;
      while (at < text.length && inNumber(text, at)) at++;
      if (at - start < LONG) continue;
      const digits = text.slice(start, at);
      const size = +digits;
      const after = text.slice(at, at + LONG);
      if (/^e[-+]?\d+(?![\w"-])/i.test(after)) this.rounded = true;
      else if (size > Number.MAX_SAFE_INTEGER && /^[\s,\]}]/.test(after)) {
        const spellings = (this.spellings ??= new Map<number, string>());
        spellings.set(size, (spellings.get(size) ?? digits) === digits ? digits : "");
      } else if (size % 1 === 0 && digits.includes(".")) this.rounded = true;
    }
  }

  /** In strict JSON, the digits of an unsafe number in an array or object, if there is no doubt. */
  spelling(number: number): string | undefined {
    const digits = this.spellings?.get(Math.abs(number));
    // With an exponent, a short number may be the same double as a long one.
    if (!digits || (this.exponents ??= /\de[-+]?\d+\s*[,\]}]/i.test(this.text))) return undefined;
    return detach(number < 0 ? "-" + digits : digits);
  }
}
