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

/** The last call that had no options. Making a new one would take a fifth of a small `decode`. */
let spare: Call | undefined;

function newCall(options: EncodeOptions | undefined, generate: Generate | undefined): Call {
  const call = new Call(options, generate);
  return options === undefined ? (spare = call) : call;
}

const callFor = (options: EncodeOptions | undefined, generate: Generate | undefined): Call =>
  options === undefined && spare?.servesAgain(generate) ? spare : newCall(options, generate);

export const decodeWire: Frame<unknown> = (table, generate, wire, options) => {
  if (options?.coerce) return FAILED;
  const call = callFor(options, generate);
  try {
    return decodeCounted(table, wire, 0, call);
  } catch {
    return FAILED;
  } finally {
    call.end();
  }
};

export const checkValue: Frame<boolean> = (table, generate, value, options) => {
  const call = callFor(options, generate);
  try {
    return isValidCounted(table, value, 0, call);
  } catch {
    return FAILED;
  } finally {
    call.end();
  }
};

/** `encode` goes from the plain path straight to generated code. */
export const encodeValue: Frame<unknown> = (table, generate, value, options) => {
  const hasCode =
    table.encode !== undefined ||
    ((table.countdown -= USES_PER_VALUE) <= 0 && promote(table, "encode", generate));
  try {
    return hasCode ? table.encode!(value, 0, new Call(options, generate)) : FAILED;
  } catch {
    return FAILED;
  }
};
