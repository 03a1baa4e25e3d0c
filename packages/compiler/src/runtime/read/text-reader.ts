// The frame around one call of a generated reader.
import { FAILED, type FastCode } from "@twoway/core/internal";
import type { ParseOptions } from "@twoway/json/internal";
import {
  DEFAULT_MAX_BYTES,
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_DIGITS,
  forgetLastMatch,
} from "@twoway/parser/internal";
import { extentOf, load } from "./load.js";
import { reader, skipSpace } from "./reader.js";

type ReadRoot = (at: number, depth: number) => unknown;

/** Looking ahead for tags may pass this many times the length of the input. */
const LOOKAHEAD = 4;

const isLimit = (limit: number | undefined): boolean =>
  limit === undefined || limit === Infinity || (Number.isInteger(limit) && limit >= 0);

/** Strict JSON with no repeated key means the same under every syntax and every policy for repeats. */
function understands(options: ParseOptions): boolean {
  const { syntax, duplicateKeys, charset } = options;
  return (
    !options.coerce &&
    (syntax === undefined || ["json", "jsonc", "json5", "lenient"].includes(syntax)) &&
    (duplicateKeys === undefined || ["reject", "first", "last"].includes(duplicateKeys)) &&
    (charset === undefined || charset === "utf-8" || charset === "UTF-8") &&
    isLimit(options.maxBytes) &&
    isLimit(options.maxDepth) &&
    isLimit(options.maxDigits)
  );
}

function readText(readRoot: ReadRoot, input: unknown, options: ParseOptions | undefined): unknown {
  const { bytes, view, buffer } = reader;
  reader.busy = true;
  reader.options = options;
  // Deeper than the default, whether the stack suffices is for the plain path to find out.
  reader.maxDepth = Math.min(options?.maxDepth ?? DEFAULT_MAX_DEPTH, DEFAULT_MAX_DEPTH);
  reader.maxDigits = Math.min(options?.maxDigits ?? DEFAULT_MAX_DIGITS, DEFAULT_MAX_DIGITS);
  let value: unknown;
  try {
    const length = load(input, options?.maxBytes ?? DEFAULT_MAX_BYTES);
    const marked = reader.view.getInt32(0) >>> 8 === 0xefbbbf;
    reader.shift = marked && reader.original ? 2 : 0;
    reader.lookahead = Math.min(length * LOOKAHEAD, 0x3fffffff);
    value = readRoot(skipSpace(marked ? 3 : 0), 0);
    if (skipSpace(reader.at) !== length) value = FAILED;
  } catch {
    value = FAILED;
  }
  if (reader.run) forgetLastMatch();
  reader.options = reader.run = undefined;
  reader.busy = false;
  reader.text = "";
  if (reader.bytes !== bytes) Object.assign(reader, { bytes, view, buffer });
  return value;
}

/** For a callback that calls `parse` while its own text is being read. It borrows the buffer's start. */
function readInside(readRoot: ReadRoot, input: unknown, options?: ParseOptions): unknown {
  const { bytes, view, buffer, ...outer } = reader;
  // Past the end of the text being read there may be the rest of a longer one, further out.
  const borrowed = bytes.slice(0, extentOf(input));
  try {
    reader.run = undefined;
    return readText(readRoot, input, options);
  } finally {
    // With the stack full, `readText` may not have put the buffer back.
    if (reader.bytes !== bytes) Object.assign(reader, { bytes, view, buffer });
    bytes.set(borrowed);
    Object.assign(reader, outer);
  }
}

/** Makes `parse` from the generated function that reads the root. */
export function textReader(readRoot: ReadRoot): FastCode["parse"] {
  return (input, options) => {
    if (options !== undefined && !(options && understands(options))) return FAILED;
    return reader.busy ? readInside(readRoot, input, options) : readText(readRoot, input, options);
  };
}
