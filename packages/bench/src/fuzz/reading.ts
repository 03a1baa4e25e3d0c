// What the targets share: our own parser's answer, and the check of a location.
import { JsonSyntaxError, parseJson } from "twoway/parser";
import type { JsonInput, JsonLocation, ParseJsonOptions, Syntax } from "twoway/parser";
import { REFUSED, type Case } from "./case.js";

/** Each reads all that those before it do, except that in JSON5 a line separator ends a comment. */
export const SYNTAXES: readonly Syntax[] = ["json", "jsonc", "json5", "lenient"];

export function orError(read: () => unknown): unknown {
  try {
    return read();
  } catch (error) {
    if (error instanceof JsonSyntaxError) return error;
    throw error;
  }
}

export const orRefused = (outcome: unknown): unknown =>
  outcome instanceof Error ? REFUSED : outcome;

/** The value, or `REFUSED`. */
export const readByUs = (input: JsonInput, options: ParseJsonOptions): unknown =>
  orRefused(orError(() => parseJson(input, options)));

export function checkLocation(one: Case, text: string, location: JsonLocation | undefined): void {
  const offset = Math.min(location?.offset ?? 0, text.length);
  const lines = text
    .slice(0, offset)
    .replace(/^\ufeff/, "")
    .split(/\r\n|\n|\r/);
  const counted = { line: lines.length, column: lines.at(-1)!.length + 1, offset };
  one.same("the line and column are those of the offset", location, counted);
}
