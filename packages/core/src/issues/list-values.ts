import { quote } from "./describe-value.js";
import type { Report } from "./draft.js";

const MOST_LISTED = 30;

/** `a`, `a or b`, `a, b or c`. */
export function either(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words.join();
}

/** The values that would have been right, for `expected`. */
export function listValues(values: readonly unknown[]): string {
  const words = values.slice(0, MOST_LISTED).map(quote);
  if (values.length > MOST_LISTED) words.push(`one of ${values.length - MOST_LISTED} more`);
  return either(words);
}

/** The report for a value that is none of those listed. */
export function unlisted(values: readonly unknown[], value: unknown): Report {
  return {
    code: "value",
    expected: listValues(values),
    value,
    params: { values },
    ...(typeof value === "string" && { nearMiss: [value, () => values] }),
  };
}
