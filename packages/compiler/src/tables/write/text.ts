// The frame around one call of the writer.
import { FAILED, type EncodeOptions } from "@twoway/core/internal";
import { applyEscapeOption, RawNumber, type WriteOptions } from "@twoway/parser/internal";
import { writeCounted } from "./value.js";
import type { Table } from "../table.js";
import type { Generate } from "../../runtime/link.js";
import { Call } from "../../runtime/transform/call.js";
import { output } from "../../runtime/write/buffer.js";
import { finishBytes, finishText, release } from "../../runtime/write/output.js";

type Options = (EncodeOptions & WriteOptions) | undefined;

const rawNumber = (digits: string): RawNumber => new RawNumber(digits);

/** A callback that writes while the buffer is in use is left to the plain path. */
function canWrite(options: Options): boolean {
  if (output.form !== undefined) return false;
  return (
    options === undefined ||
    (!options.sortKeys && (options.indent === undefined || options.indent === 0))
  );
}

/** `stringify` by a codec's table. With `generate`, the parts that are used enough get code. */
export function writeText(
  table: Table,
  generate: Generate | undefined,
  value: unknown,
  options: Options,
): string | typeof FAILED {
  if (!canWrite(options)) return FAILED;
  output.form = "text";
  try {
    const end = writeCounted(table, 0, value, 0, new Call(options, generate, rawNumber));
    return applyEscapeOption(finishText(end), options?.escape);
  } catch {
    return FAILED;
  } finally {
    release();
  }
}

/** The same for `stringifyBytes`. */
export function writeBytes(
  table: Table,
  generate: Generate | undefined,
  value: unknown,
  options: Options,
): Uint8Array | typeof FAILED {
  if (!canWrite(options)) return FAILED;
  if (options?.escape !== undefined) {
    const text = writeText(table, generate, value, options);
    return text === FAILED ? text : new TextEncoder().encode(text);
  }
  output.form = "bytes";
  try {
    return finishBytes(writeCounted(table, 0, value, 0, new Call(options, generate, rawNumber)));
  } catch {
    return FAILED;
  } finally {
    release();
  }
}
