import { quote } from "../program/quote.js";
import { doublesOf, isPlainAscii, wordsOf } from "../runtime/read/word-table.js";

/** Longer strings are left to a table, which keeps the code small. */
const LONGEST = 64;

/** Whether a string is worth comparing byte for byte in generated code. */
export const isMatchable = (text: string): boolean => text.length <= LONGEST && isPlainAscii(text);

/**
 * A condition: the bytes from `at + after` on are these ASCII characters. They are compared up to eight at a time, in
 * order, so the zero after the input stops the comparison before it can leave the buffer.
 */
export function matches(text: string, at = "at", after = 0): string {
  const offset = (distance: number): string =>
    after + distance ? `${at} + ${after + distance}` : at;
  if (text.length < 4) {
    const codes = [...text].map((character) => quote(character.charCodeAt(0)));
    return codes.map((code, index) => `bytes[${offset(index)}] === ${code}`).join(" && ");
  }
  const tests =
    text.length >= 8
      ? doublesOf(text).map(
          ([start, double]) => `view.getFloat64(${offset(start)}, true) === ${quote(double)}`,
        )
      : [...new Set([0, text.length - 4])].map((start) => {
          const [word] = wordsOf(text.slice(start, start + 4));
          return `view.getInt32(${offset(start)}, true) === ${quote(word)}`;
        });
  return `/* ${quote(text.replaceAll('"', "'"))} */ ${tests.join(" && ")}`;
}

/** An array literal of constants. */
export const listOf = (values: readonly Parameters<typeof quote>[0][]): string =>
  `[${values.map((value) => quote(value)).join(", ")}]`;
