/** One step of a path: a key or an index. */
export type PathKey = string | number;

/** A location in a text. Columns and offsets count UTF-16 units, as editors do. */
export interface Location {
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
  /** From 0. */
  readonly offset: number;
}

/** The kind of an issue: one of ours, or one that a callback gave. */
export type IssueCode =
  | "syntax"
  | "type"
  | "missing"
  | "unknown_key"
  | "duplicate_key"
  | "value"
  | "union"
  | "range"
  | "length"
  | "format"
  | "precision"
  | "limit"
  | "cycle"
  | "custom"
  | (string & {});

/** One mistake in the input, or one warning about it. */
export interface Issue {
  readonly code: IssueCode;
  /** Wire names when decoding, and property names otherwise. */
  readonly path: readonly PathKey[];
  readonly message: string;
  /** What would have been right, as the message words it: `a number`. */
  readonly expected?: string;
  /** What came, in short: `the string "9.50"`. Inside a `secret`, only the JSON type. */
  readonly received?: string;
  /** What is needed to word the issue in another language. `isBuiltInIssue` gives them their types. */
  readonly params?: Readonly<Record<string, unknown>>;
  /** Where the mistake stands, on every issue from text. */
  readonly location?: Location;
  /** What a callback threw, or gave to `ctx.fail`. */
  readonly cause?: unknown;
  /** The codec holds a `secret`, so the text around this issue must not be shown. */
  readonly sensitive?: boolean;
}

/**
 * A message of your own. A function gets the issue as it would be without it, and `undefined` keeps
 * that issue's message.
 */
export type Message = string | ((issue: Issue) => string | undefined);

/** A value with any warnings about it, or all that is wrong. */
export type Result<T> =
  | {
      ok: true;
      value: T;
      warnings?: Issue[];
      /** How many more warnings there were, where `maxIssues` has cut the list short. */
      moreWarnings?: number;
    }
  | { ok: false; issues: Issue[] };
