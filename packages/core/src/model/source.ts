import type { Draft } from "../issues/draft.js";
import type { PathKey } from "../issues/issue.js";

/** The side table of a parsed text: what its plain values cannot hold. */
export interface Source {
  /**
   * The spelling of the number at `holder[key]`, or `undefined` where `holder` is not from this
   * text. Where the whole text is one number, it is the answer whatever the arguments.
   * It is asked by `decimal` always, by `bigint` kinds and `json` about numbers beyond the safe
   * range, and about other integers only where `rounded` is set, so it may be worked out late.
   */
  digits(holder: object | undefined, key: PathKey | undefined): string | undefined;
  /** Whether some number may have become an integer by rounding: `1.00000000000000001`, `1e-999`. */
  readonly rounded: boolean;
  /** The keys that each object repeats, where repeats are to be refused and there are any. */
  readonly repeats: ReadonlyMap<object, Iterable<string>> | undefined;
  /**
   * Sets `location` on each draft that has none: at the key where `atKey` is set, else at the value.
   * A path that leads beyond the text points at the last value that it reaches.
   */
  locate(drafts: readonly Draft[]): void;
}
