import { quote } from "../program/quote.js";
import { isPlainAscii, wordsOf } from "../runtime/read/word-table.js";

/** Longer strings are left to a table, which keeps the code small. */
const LONGEST = 64;

/** Whether a string is worth comparing byte for byte in generated code. */
export const isMatchable = (text: string): boolean => text.length <= LONGEST && isPlainAscii(text);

/**
 * A condition: the bytes at `at` are these ASCII characters. They are compared four at a time, in
 * order, so the zero after the input stops the comparison before it can leave the buffer.
 */
export function matches(text: string, at = "at"): string {
  const offset = (distance: number): string => (distance ? `${at} + ${distance}` : at);
  if (text.length < 4) {
    const codes = [...text].map((character) => quote(character.charCodeAt(0)));
    return codes.map((code, index) => `bytes[${offset(index)}] === ${code}`).join(" && ");
  }
  const tests: string[] = [];
  for (let next = 0; next < text.length; next += 4) {
    // The last word overlaps the one before it.
    const start = Math.min(next, text.length - 4);
    const [word] = wordsOf(text.slice(start, start + 4));
    tests.push(`view.getInt32(${offset(start)}, true) === ${quote(word)}`);
  }
  return tests.join(" && ");
}

/** An array literal of constants. */
export const listOf = (values: readonly Parameters<typeof quote>[0][]): string =>
  `[${values.map((value) => quote(value)).join(", ")}]`;
