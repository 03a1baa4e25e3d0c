// The frames around one call on a value. With `generate`, the parts that are used enough get code.
import { FAILED, type EncodeOptions } from "@twoway/core/internal";
import { decodeCounted } from "./decode.js";
import { isValidCounted } from "./validate.js";
import { promote, type Table } from "../table.js";
import type { Generate } from "../../runtime/link.js";
import { Call } from "../../runtime/transform/call.js";

type Frame<T> = (
  table: Table,
  generate: Generate | undefined,
  value: unknown,
  options: EncodeOptions | undefined,
) => T | typeof FAILED;

export const decodeWire: Frame<unknown> = (table, generate, wire, options) => {
  if (options?.coerce) return FAILED;
  try {
    return decodeCounted(table, wire, 0, new Call(options, generate));
  } catch {
    return FAILED;
  }
};

export const checkValue: Frame<boolean> = (table, generate, value, options) => {
  try {
    return isValidCounted(table, value, 0, new Call(options, generate));
  } catch {
    return FAILED;
  }
};

/** `encode` goes from the plain path straight to generated code. A call there costs about this many uses. */
const USES_PER_ENCODE = 20;

export const encodeValue: Frame<unknown> = (table, generate, value, options) => {
  const hasCode =
    table.encode !== undefined ||
    ((table.countdown -= USES_PER_ENCODE) <= 0 && promote(table, "encode", generate));
  try {
    return hasCode ? table.encode!(value, 0, new Call(options, generate)) : FAILED;
  } catch {
    return FAILED;
  }
};
