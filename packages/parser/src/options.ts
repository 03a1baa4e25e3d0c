/**
 * - `"json"`: RFC 8259.
 * - `"jsonc"`: JSON with comments and trailing commas.
 * - `"json5"`: JSON5.
 * - `"lenient"`: JSON5 with bare words as strings, `=` for `:`, `#` comments and a leading `name =`.
 */
export type Syntax = "json" | "jsonc" | "json5" | "lenient";

/** What to do when an object has the same key twice. */
export type DuplicateKeys = "reject" | "first" | "last";

/** Text, or its bytes. */
export type JsonInput = string | Uint8Array | ArrayBuffer;

/** The keys and indexes that lead from the root to a value. */
export type JsonPath = readonly (string | number)[];

/** What every way of reading text takes. */
export interface ReadOptions {
  /** Default `"json"`. */
  readonly syntax?: Syntax | undefined;
  /** The encoding of bytes, as a `TextDecoder` label. A byte-order mark wins over it. Default UTF-8. */
  readonly charset?: string | undefined;
  /** The largest text, in bytes; a string counts as its UTF-8. Default 64 MiB. */
  readonly maxBytes?: number | undefined;
  /** The deepest nesting of arrays and objects. Default 512. */
  readonly maxDepth?: number | undefined;
  /** The most digits of an exact number, plus the size of its exponent. Default 4,300. */
  readonly maxDigits?: number | undefined;
}

/** How text is laid out. */
export interface WriteOptions {
  /** Spaces for each level, or the whitespace itself. Without it the text is one line. */
  readonly indent?: number | string | undefined;
  /** Writes keys in order of their UTF-16 code units. */
  readonly sortKeys?: boolean | undefined;
  /** `"html"` makes the text safe in a `<script>` element; `"ascii"` escapes all that is not ASCII. */
  readonly escape?: "html" | "ascii" | undefined;
}

export const DEFAULT_MAX_BYTES = 67_108_864;
export const DEFAULT_MAX_DEPTH = 512;
export const DEFAULT_MAX_DIGITS = 4300;

/** An option's value, or the first choice without one. A mistyped value must not pass for a default. */
export function choose<T extends string>(
  option: string,
  value: T | undefined,
  choices: readonly [T, ...T[]],
): T {
  if (value === undefined) return choices[0];
  if (choices.includes(value)) return value;
  throw new TypeError(`${option} must be one of "${choices.join('", "')}", got "${value}"`);
}
