import type { Issue } from "../issues/issue.js";
import type { Locale } from "../issues/locale.js";

/** Options that every operation takes. */
export interface Options {
  /** Any value. Callbacks get it as `ctx.context`. */
  readonly context?: unknown;
  /** Also reads JSON's number and boolean spellings from strings, and nothing else. */
  readonly coerce?: boolean | undefined;
  /** What reading and `clean` do with an undeclared key, in every object that would drop it silently. */
  readonly unknownKeys?: "warn" | "reject" | undefined;
  /** Words the built-in issues for people: the default export of `twoway/locales/en`, `/de` and so on. */
  readonly locale?: Locale | undefined;
  /** Gives an issue's message. `undefined` keeps the built-in one. */
  readonly messages?: ((issue: Issue) => string | undefined) | undefined;
  /** The most bytes in a text, or in one item of a stream. Default: 64 MiB. */
  readonly maxBytes?: number | undefined;
  /** The deepest nesting of arrays and objects. Default: 512. */
  readonly maxDepth?: number | undefined;
  /** The most digits in an exact number, counting the size of its exponent. Default: 4,300. */
  readonly maxDigits?: number | undefined;
  /** The most issues, and the most warnings, in a result. Default: 100. */
  readonly maxIssues?: number | undefined;
}

/** Options for turning a typed value into JSON. */
export interface EncodeOptions extends Options {
  /** Leaves out a `nullish` field whose value is `null`. */
  readonly omitNulls?: boolean | undefined;
}

/** The limits on text and values are the parser's: see its `options.ts`. */
export const DEFAULT_MAX_ISSUES = 100;
