// `stringify` and `stringifyBytes`, around a generated function that writes the root.
import { FAILED, type EncodeOptions, type FastCode } from "@twoway/core/internal";
import { escapeText, RawNumber, type WriteOptions } from "@twoway/parser/internal";
import { Call } from "../transform/call.js";
import { finishBytes, finishText, output, release } from "./output.js";

type Options = (EncodeOptions & WriteOptions) | undefined;

/** Gives the place of the end. */
type WriteRoot = (at: number, value: unknown, call: Call) => number;

const rawNumber = (digits: string): RawNumber => new RawNumber(digits);

/** A callback that writes while the buffer is in use is left to the plain path. */
function canWrite(options: Options): boolean {
  if (output.form !== undefined) return false;
  return (
    options === undefined ||
    (!options.sortKeys && (options.indent === undefined || options.indent === 0))
  );
}

export function writeEntries(write: WriteRoot): Pick<FastCode, "stringify" | "stringifyBytes"> {
  function stringify(value: unknown, options: Options): string | typeof FAILED {
    if (!canWrite(options)) return FAILED;
    output.form = "text";
    try {
      return escapeText(finishText(write(0, value, new Call(options, rawNumber))), options?.escape);
    } catch {
      return FAILED;
    } finally {
      release();
    }
  }

  function stringifyBytes(value: unknown, options: Options): Uint8Array | typeof FAILED {
    if (!canWrite(options)) return FAILED;
    if (options?.escape !== undefined) {
      const text = stringify(value, options);
      return text === FAILED ? text : new TextEncoder().encode(text);
    }
    output.form = "bytes";
    try {
      return finishBytes(write(0, value, new Call(options, rawNumber)));
    } catch {
      return FAILED;
    } finally {
      release();
    }
  }

  return { stringify, stringifyBytes };
}
