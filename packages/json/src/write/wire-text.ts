import {
  A_VALUE,
  addIssue,
  encodeForText,
  FAILED,
  outputTooLarge,
  wrongType,
  type Run,
} from "@twoway/core/internal";
import {
  applyEscapeOption,
  indentUnit,
  RawNumber,
  type WriteOptions,
} from "@twoway/parser/internal";
import { exactText } from "./exact-text.js";

/** Calls `encode` with the run set to write text, and gives the text of its value, or `FAILED`. */
export function encodeToText(
  encode: () => unknown,
  run: Run,
  options: WriteOptions,
): string | typeof FAILED {
  let exact = false;
  const rawNumber = (digits: string): RawNumber => {
    exact = true;
    return new RawNumber(digits);
  };
  const wire = encodeForText(run, rawNumber, encode);
  if (wire === FAILED) return FAILED;
  if (wire === undefined) return addIssue(run, run.draft(undefined, wrongType(A_VALUE, wire)));
  const indent = indentUnit(options.indent);
  if (!exact && !options.sortKeys) {
    try {
      return applyEscapeOption(JSON.stringify(wire, undefined, indent), options.escape);
    } catch {
      // The native call recurses, and a raised `maxDepth` may allow more than its stack does.
    }
  }
  try {
    return applyEscapeOption(exactText(wire, indent, options.sortKeys), options.escape);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return addIssue(run, run.draft(undefined, outputTooLarge()));
  }
}
