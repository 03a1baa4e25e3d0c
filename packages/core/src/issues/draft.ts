// An issue before it is worded. Most drafts belong to union members that lose, so they stay cheap,
// and they keep input apart from words, so that a `secret` can withhold it.
import type { IssueCode, Location, PathKey } from "./issue.js";
import type { Node } from "../model/node.js";

export interface Report {
  code: IssueCode;
  /** Reads on from "expected ": "a number". */
  expected?: string;
  /** What came. The wording quotes a short piece of it. */
  value?: unknown;
  /** Words for what came, in place of a quotation of `value`: "2 characters". */
  received?: string;
  /** Replaces "expected …, got …". It must quote no input. */
  message?: string | undefined;
  /** Follows the message directly, so it brings its own punctuation. It may quote input. */
  detail?: string;
  /** Follows the message and the detail, after "; ". It must quote no input. */
  hint?: string;
  /** Must hold no input. */
  params?: Readonly<Record<string, unknown>>;
  /** More `params`, which hold input. */
  inputParams?: Readonly<Record<string, unknown>>;
  cause?: unknown;
  /** A word that may be mistyped, and the words to compare it with. */
  nearMiss?: readonly [word: string, among: () => Iterable<unknown>] | undefined;
  /** The mistake is the last key of the path, not its value. */
  atKey?: boolean;
  /** The value is of the wrong type altogether, so a union counts this member as far off. */
  mismatch?: boolean;
  /** In place of the path of the value being visited. */
  path?: PathKey[];
  location?: Location;
}

export interface Draft extends Report {
  path: PathKey[];
  /** The codec that reported it. If that holds a `secret`, the draft is hidden. */
  node?: Node | undefined;
  /** It must quote no input. */
  hidden?: boolean;
}
