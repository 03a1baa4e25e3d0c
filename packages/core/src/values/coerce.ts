// What the option `coerce` reads from a string.
import { hasFraction, JSON_NUMBER } from "./digits.js";
import type { Run } from "../model/run.js";

/** The spelling of a string that `coerce` reads as a number. */
export function coercedDigits(wire: unknown, run: Run): string | undefined {
  return run.coerce && typeof wire === "string" && JSON_NUMBER.test(wire) ? wire : undefined;
}

/** The boolean that `coerce` reads from a string, or the value itself. */
export function coerceBoolean(wire: unknown, run: Run): unknown {
  return run.coerce && (wire === "true" || wire === "false") ? wire === "true" : wire;
}

/** The scalar that `coerce` reads from a string, or the string itself. */
export function coerceScalar(wire: unknown, run: Run): unknown {
  const digits = coercedDigits(wire, run);
  if (digits === undefined) return coerceBoolean(wire, run);
  const number = Number(digits);
  return Number.isInteger(number) && hasFraction(digits) ? wire : number;
}
