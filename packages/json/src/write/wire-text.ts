import { A_VALUE, FAILED, outputTooLarge, wrongType, type Run } from "@twoway/core/internal";
import {
  escapeText,
  indentUnit,
  RawNumber,
  writeValue,
  type WriteOptions,
} from "@twoway/parser/internal";

/** Calls `encode` with the run set to write text, and gives the text of its value, or `FAILED`. */
export function encodeToText(
  encode: () => unknown,
  run: Run,
  options: WriteOptions,
): string | typeof FAILED {
  const { writeNumber, decisions } = run;
  let exact = false;
  let wire: unknown;
  run.writeNumber = (digits) => {
    exact = true;
    return new RawNumber(digits);
  };
  // What a union decided for another text, or for plain values, does not hold for this one.
  run.decisions &&= new Map();
  try {
    wire = encode();
  } finally {
    run.writeNumber = writeNumber;
    run.decisions = decisions;
  }
  if (wire === FAILED) return FAILED;
  if (wire === undefined) {
    run.issues.push(run.draft(undefined, wrongType(A_VALUE, wire)));
    return FAILED;
  }
  const indent = indentUnit(options.indent);
  if (!exact && !options.sortKeys) {
    try {
      return escapeText(JSON.stringify(wire, undefined, indent), options.escape);
    } catch {
      // The native call recurses, and a raised `maxDepth` may allow more than its stack does.
    }
  }
  try {
    return writeValue(wire, options, { bareDoubles: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    run.issues.push(run.draft(undefined, outputTooLarge()));
    return FAILED;
  }
}
