// A misspelt option would be ignored without a word. Other keys pass, since a program may hand one
// object to several functions.
import { DefinitionError } from "./definition-error.js";
import { quote } from "../issues/describe-value.js";
import { nearMiss } from "../issues/near-miss.js";

/** Throws a `TypeError` where a key of `options` is a near miss of one of `names`. */
export function checkOptions(options: object | undefined, names: readonly string[]): void {
  for (const key in options) {
    const meant = !names.includes(key) && nearMiss(key, names);
    if (meant && !(meant in options)) {
      throw new DefinitionError(`unknown option ${quote(key)}; did you mean ${quote(meant)}?`);
    }
  }
}

/** The options of all operations. `withOptions` hands each operation the whole set. */
export const CALL_OPTIONS: readonly string[] = [
  "context",
  "coerce",
  "messages",
  "maxBytes",
  "maxDepth",
  "maxDigits",
  "maxIssues",
  "omitNulls",
  "syntax",
  "duplicateKeys",
  "charset",
  "indent",
  "sortKeys",
  "escape",
  "at",
  "format",
];

/** Keys that are options, or no near miss of one. */
let harmless: Set<string> | undefined;

/** The harmless keys of the last call, in order. The object itself may hold a request's context. */
const last: string[] = [];

/** `checkOptions` for an operation. Keys like those of the last call cost one comparison each. */
export function checkCallOptions(options: object | undefined): void {
  if (!options) return;
  let index = 0;
  for (const key in options) {
    if (key === last[index++]) continue;
    if (harmless?.has(key)) {
      last[index - 1] = key;
      continue;
    }
    checkOptions(options, CALL_OPTIONS);
    if (CALL_OPTIONS.includes(key) || !nearMiss(key, CALL_OPTIONS))
      (harmless ??= new Set()).add(key);
  }
}
