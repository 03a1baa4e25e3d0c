import type { PathKey } from "@twoway/core/internal";
import { choose } from "@twoway/parser/internal";
import type { ParseOptions, StringifyOptions } from "../options.js";

/** `"array"` is one JSON text that holds an array. `"ndjson"` is one JSON text on each line. */
export type StreamFormat = "array" | "ndjson";

/** The options of `parseStream`. `maxBytes` and `maxIssues` hold for each item. */
export interface ParseStreamOptions extends ParseOptions {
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

/** Checks the options that both directions share, and gives whether the format is NDJSON. */
export function isLines({ at = [], format }: Pick<ParseStreamOptions, "at" | "format">): boolean {
  const lines = choose("format", format, ["array", "ndjson"]) === "ndjson";
  const isKey = (key: unknown): boolean =>
    typeof key === "string" || (Number.isInteger(key) && (key as number) >= 0);
  if (!Array.isArray(at) || !at.every(isKey)) {
    throw new TypeError('at must be an array of keys and indexes, such as ["data", "items"]');
  }
  if (lines && at.length > 0) throw new TypeError('at has no meaning with format: "ndjson"');
  return lines;
}
