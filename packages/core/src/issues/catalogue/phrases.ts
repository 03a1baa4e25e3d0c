// Lists and counts in English.
import { quote } from "../describe-value.js";

export const MOST_LISTED = 30;

/** `a`, `a or b`, `a, b or c`. */
export function either(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words.join();
}

/** The values that would have been right. */
export function listValues(values: readonly unknown[]): string {
  const words = values.slice(0, MOST_LISTED).map(quote);
  if (values.length > MOST_LISTED) words.push(`one of ${values.length - MOST_LISTED} more`);
  return either(words);
}

/** `1 item`, `2 items`. */
export function counted(count: number, unit: string): string {
  return `${count} ${unit}${count === 1 ? "" : "s"}`;
}
