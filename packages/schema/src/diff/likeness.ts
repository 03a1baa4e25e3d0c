import type { Node } from "@twoway/core/internal";

/**
 * - `"same"`: they read and write the same texts, and give the same values.
 * - `"typed"`: where both read a text that the first wrote, they give the same value.
 * - `"distinct"`: texts that give distinct values in the first also do in the second.
 */
export type Likeness = "same" | "typed" | "distinct";

/** The likeness to test two codecs for, with functions that test their children. */
export interface AlikeQuery {
  readonly likeness: Likeness;
  /** Whether the order of an object's keys counts. */
  readonly ordered: boolean;
  /** Whether two children are alike, or both absent. */
  readonly inner: (a: Node | undefined, b: Node | undefined, likeness?: Likeness) => boolean;
  /** Like `inner`, for children whose value is passed to a callback, so that key order counts. */
  readonly innerForCallback: (a: Node, b: Node, likeness: Likeness) => boolean;
}
