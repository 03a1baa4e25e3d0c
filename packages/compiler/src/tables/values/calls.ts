// The frames around one call on a value. With `generate`, the parts that are used enough get code.
import { FAILED, type EncodeOptions } from "@twoway/core/internal";
import { decodeCounted } from "./decode.js";
import { isValidCounted } from "./validate.js";
import { promote, USES_PER_VALUE, type Table } from "../table.js";
import type { Generate } from "../../runtime/link.js";
import { Call } from "../../runtime/transform/call.js";

type Frame<T> = (
  table: Table,
  generate: Generate | undefined,
  value: unknown,
  options: EncodeOptions | undefined,
) => T | typeof FAILED;

/**
 * Serves generated code in each call with no options, since making a `Call` would take a fifth of a
 * small `decode`. A nested call may use it too, until its run is made.
 */
const shared = /*#__PURE__*/ new Call(undefined, undefined);

const decodeInNewCall: Frame<unknown> = (table, generate, wire, options) => {
  if (options?.coerce) return FAILED;
  try {
    return decodeCounted(table, wire, 0, new Call(options, generate));
  } catch {
    return FAILED;
  }
};

const checkInNewCall: Frame<boolean> = (table, generate, value, options) => {
  try {
    return isValidCounted(table, value, 0, new Call(options, generate));
  } catch {
    return FAILED;
  }
};

export const decodeWire: Frame<unknown> = (table, generate, wire, options) => {
  const { decode } = table;
  if (decode === undefined || options !== undefined || !shared.isUnused)
    return decodeInNewCall(table, generate, wire, options);
  if (shared.generate !== generate) shared.generate = generate;
  try {
    return decode(wire, 0, shared);
  } catch {
    return FAILED;
  } finally {
    shared.end();
  }
};

export const checkValue: Frame<boolean> = (table, generate, value, options) => {
  const { validate } = table;
  if (validate === undefined || options !== undefined || !shared.isUnused)
    return checkInNewCall(table, generate, value, options);
  if (shared.generate !== generate) shared.generate = generate;
  try {
    return validate(value, 0, shared) !== FAILED;
  } catch {
    return FAILED;
  } finally {
    shared.end();
  }
};

/** Counts a use of `encode`, and says whether it has generated code. It has no tables to start on. */
export const hasEncoder = (table: Table, generate: Generate | undefined): boolean =>
  table.encode !== undefined ||
  ((table.countdown -= USES_PER_VALUE) <= 0 && promote(table, "encode", generate));

export const encodeValue: Frame<unknown> = (table, generate, value, options) => {
  const hasCode = hasEncoder(table, generate);
  try {
    return hasCode ? table.encode!(value, 0, new Call(options, generate)) : FAILED;
  } catch {
    return FAILED;
  }
};
