// The frame around one call of the reader.
import {
  concludeWith,
  FAILED,
  type Draft,
  type Embedding,
  type Result,
} from "@twoway/core/internal";
import type { ParseOptions } from "@twoway/json/internal";
import {
  DEFAULT_MAX_BYTES,
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_DIGITS,
  forgetLastMatch,
} from "@twoway/parser/internal";
import { readCounted } from "./value.js";
import type { Table } from "../table.js";
import { draftsOf } from "../../report/drafts.js";
import { abandon } from "../../runtime/give-up.js";
import type { Generate } from "../../runtime/link.js";
import { extentOf, load } from "../../runtime/read/load.js";
import { dropRun } from "../../runtime/read/plain.js";
import { reader, skipSpace } from "../../runtime/read/reader.js";

type Outcome = Result<unknown> | typeof FAILED;
type EmbeddingOf = (() => Embedding) | undefined;

/** Looking ahead for tags may pass this many times the length of the input. */
export const LOOKAHEAD = 4;
/** So may reading values again, and this many bytes more, which lets a short text have a few mistakes. */
export const REREADING = 2048;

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

function readLoaded(
  table: Table,
  generate: Generate | undefined,
  input: unknown,
  options: ParseOptions | undefined,
  embeddingOf: EmbeddingOf,
): Outcome {
  const { bytes, view, buffer } = reader;
  reader.busy = true;
  reader.options = options;
  reader.generate = generate;
  reader.unknownKeys = options?.unknownKeys;
  // Deeper than the default, whether the stack suffices is for the plain path to find out.
  reader.maxDepth = Math.min(options?.maxDepth ?? DEFAULT_MAX_DEPTH, DEFAULT_MAX_DEPTH);
  reader.maxDigits = Math.min(options?.maxDigits ?? DEFAULT_MAX_DIGITS, DEFAULT_MAX_DIGITS);
  let value: unknown;
  let drafts: Draft[] | undefined;
  try {
    const length = load(input, options?.maxBytes ?? DEFAULT_MAX_BYTES);
    const marked = reader.view.getInt32(0) >>> 8 === 0xefbbbf;
    const shift = (reader.shift = marked && reader.original ? 2 : 0);
    reader.lookahead = Math.min(length * LOOKAHEAD, 0x3ffff000);
    reader.rereading = reader.lookahead + REREADING;
    const start = (reader.at = skipSpace(marked ? 3 : 0));
    value = readCounted(table, start, 0);
    if (skipSpace(reader.at) !== length) abandon();
    if (reader.lastFinding >= 0) {
      if (reader.lastIssue >= 0) value = FAILED;
      reader.shift = shift;
      dropRun();
      drafts = draftsOf(table.node, start, embeddingOf?.());
    }
  } catch {
    value = FAILED;
  }
  const { calledPlain } = reader;
  clear();
  if (reader.bytes !== bytes) Object.assign(reader, { bytes, view, buffer });
  // Wording may call `messages`, so it waits until the reader is free again.
  const outcome = drafts
    ? concludeWith(table.node, value, drafts, options)
    : value === FAILED
      ? value
      : { ok: true as const, value };
  if (calledPlain) forgetLastMatch();
  return outcome;
}

/** Leaves nothing of a call behind. */
function clear(): void {
  reader.options = reader.run = reader.findings = reader.generate = undefined;
  reader.lastFinding = reader.lastIssue = -1;
  reader.busy = reader.sensitive = reader.calledPlain = false;
  reader.text = "";
}

/** For a callback that calls `parse` while its own text is being read. It borrows the buffer's start. */
function readInside(...call: Parameters<typeof readLoaded>): Outcome {
  const { bytes, view, buffer, ...outer } = reader;
  // Past the end of the text being read there may be the rest of a longer one, further out.
  const borrowed = bytes.slice(0, extentOf(call[2]));
  try {
    clear();
    return readLoaded(...call);
  } finally {
    // With the stack full, `readLoaded` may not have put the buffer back.
    if (reader.bytes !== bytes) Object.assign(reader, { bytes, view, buffer });
    bytes.set(borrowed);
    Object.assign(reader, outer);
  }
}

/** `parse` by a codec's table. With `generate`, the parts that are used enough get code. */
export function readText(
  table: Table,
  generate: Generate | undefined,
  input: unknown,
  options: ParseOptions | undefined,
  embeddingOf: EmbeddingOf,
): Outcome {
  if (options !== undefined && !(options && understands(options))) return FAILED;
  return reader.busy
    ? readInside(table, generate, input, options, embeddingOf)
    : readLoaded(table, generate, input, options, embeddingOf);
}
