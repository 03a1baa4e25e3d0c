// Maps the flags for reading data to the library's options.
import type { PathKey } from "@twoway/core/internal";
import type { ParseOptions } from "@twoway/json/internal";
import { DEFAULT_MAX_BYTES, LONGEST_STRING } from "@twoway/parser/internal";
import { readBytes, type FileSyntax, type Input } from "./inputs.js";
import { Failure } from "./status.js";

export interface ReadingOptions extends Pick<
  ParseOptions,
  "charset" | "duplicateKeys" | "maxBytes" | "maxDepth"
> {
  readonly syntax?: FileSyntax;
  readonly at?: readonly PathKey[];
}

/** The parse options for an input. They apply to the whole text, or to each item or line. */
export function parseOptionsFor({ name, syntax }: Input, options: ReadingOptions): ParseOptions {
  if (syntax === "ndjson" && options.at) {
    throw new Failure(`${name} is NDJSON, which is read line by line, so --at has no meaning`);
  }
  const { charset, duplicateKeys = "reject", maxBytes, maxDepth } = options;
  return {
    syntax: syntax === "ndjson" || syntax === "yaml" ? "json" : syntax,
    charset,
    duplicateKeys,
    maxBytes,
    maxDepth,
  };
}

/** The bytes of an input that is one text. If it is too large, only enough of them to show that. */
export function readWhole(
  { file }: Input,
  { maxBytes = DEFAULT_MAX_BYTES }: ReadingOptions,
): Promise<Uint8Array> {
  return readBytes(file, Math.min(maxBytes, LONGEST_STRING));
}
