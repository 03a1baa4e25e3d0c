// A rule of your own.
import * as t from "twoway";

function hasLuhnDigit(digits: string): boolean {
  const weighted = [...digits].reverse().map((digit, at) => Number(digit) * (at % 2 ? 2 : 1));
  return weighted.reduce((sum, n) => sum + (n > 9 ? n - 9 : n), 0) % 10 === 0;
}

/** A number of `length` digits whose last is its Luhn check digit, as on a card. */
export function checkDigit(length: number): t.Rule<string | null> {
  const pattern = `^[0-9]{${length}}$`;
  const digits = new RegExp(pattern);
  return t.defineRule({
    name: "checkDigit",
    params: { length },
    test: (text: string) => digits.test(text) && hasLuhnDigit(text),
    message: `Enter ${length} digits, and check them for a slip`,
    jsonSchema: { pattern },
    examples: ["18".padStart(length, "0")],
  });
}
