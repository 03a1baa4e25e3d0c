import type { PathKey } from "@twoway/core/internal";
import { choose } from "@twoway/parser/internal";
import type { ParseOptions, StringifyOptions } from "../options.js";

/**
 * `"array"` is one JSON text that holds an array. `"ndjson"` is one JSON text on each line.
 * `"concatenated"` is JSON texts that follow one another, indented or not, as `jq` writes them.
 */
export type StreamFormat = "array" | "ndjson" | "concatenated";

/** Options for a stream of the members of the object at `at`, each as `[key, value]`. */
export type WithEntries<Options> = Omit<Options, "format"> & { readonly format: "entries" };

/** The options of `parseStream`. `maxBytes` and `maxIssues` hold for each item. */
export interface ParseStreamOptions extends Omit<ParseOptions, "extract"> {
  /** The path of the array. Default: the root. */
  readonly at?: readonly PathKey[] | undefined;
  /** Default: `"array"`. */
  readonly format?: StreamFormat | undefined;
}

/** The options of `stringifyStream`. NDJSON takes no `indent`. */
export interface StringifyStreamOptions extends StringifyOptions {
  /** The keys of the objects to wrap the array in. Default: none. */
  readonly at?: readonly string[] | undefined;
  /** Default: `"array"`. */
  readonly format?: StreamFormat | undefined;
}

type AnyFormat = StreamFormat | "entries";

/** Checks the options that both directions share, and gives the format. */
export function formatOf(options: {
  readonly at?: readonly PathKey[] | undefined;
  readonly format?: AnyFormat | undefined;
}): AnyFormat {
  const { at = [] } = options;
  const format = choose("format", options.format, ["array", "ndjson", "concatenated", "entries"]);
  const isKey = (key: unknown): boolean =>
    typeof key === "string" || (Number.isInteger(key) && (key as number) >= 0);
  if (!Array.isArray(at) || !at.every(isKey)) {
    throw new TypeError('at must be an array of keys and indexes, such as ["data", "items"]');
  }
  if (at.length > 0 && (format === "ndjson" || format === "concatenated"))
    throw new TypeError(`at has no meaning with format: "${format}"`);
  return format;
}
