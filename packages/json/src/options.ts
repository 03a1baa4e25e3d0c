import type { EncodeOptions, Options } from "@twoway/core/internal";
import type { DuplicateKeys, Syntax, WriteOptions } from "@twoway/parser/internal";

/** Options for reading text with a codec. */
export interface ParseOptions extends Options {
  /** Default: `"json"`. */
  readonly syntax?: Syntax | undefined;
  /** What a repeated key means, among those that the codec reads or keeps. Default: `"reject"`. */
  readonly duplicateKeys?: DuplicateKeys | undefined;
  /** The encoding of bytes, as a `TextDecoder` label. A byte-order mark wins. Default: UTF-8. */
  readonly charset?: string | undefined;
  /** For `parse` and `parsePartial`: skips the prose and the Markdown fence around the value. */
  readonly extract?: boolean | undefined;
}

/** Options for writing text with a codec. */
export interface StringifyOptions extends EncodeOptions, WriteOptions {}
