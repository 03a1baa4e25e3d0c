import { optionsChecker, refuseMisspelt } from "@twoway/parser/internal";
import { checkChoice } from "./check-choice.js";
import { DefinitionError } from "./definition-error.js";

/** Throws a `TypeError` where a key of `options` is a near miss of one of `names`. */
export function checkOptions(options: object | undefined, names: readonly string[]): void {
  refuseMisspelt(options, names, DefinitionError);
}

/** The options of all operations. `withOptions` hands each operation the whole set. */
export const CALL_OPTIONS: readonly string[] = [
  "context",
  "coerce",
  "unknownKeys",
  "locale",
  "messages",
  "maxBytes",
  "maxDepth",
  "maxDigits",
  "maxIssues",
  "omitNulls",
  "syntax",
  "duplicateKeys",
  "charset",
  "extract",
  "indent",
  "sortKeys",
  "escape",
  "at",
  "format",
  // An option of `formatIssues`. It is listed so that it is not reported as a misspelt "coerce".
  "source",
];

const checkNames = /*#__PURE__*/ optionsChecker(CALL_OPTIONS, DefinitionError);

/** Throws for an `unknownKeys` that a call cannot have. */
export function checkUnknownKeys(options: { readonly unknownKeys?: unknown } | undefined): void {
  if (options?.unknownKeys) checkChoice("unknownKeys", options.unknownKeys, ["warn", "reject"]);
}

/** `checkOptions` for an operation. */
export function checkCallOptions(options: object | undefined): void {
  if (!options) return;
  checkNames(options);
  checkUnknownKeys(options);
}
