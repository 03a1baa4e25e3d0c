import type { Node } from "@twoway/core/internal";

/**
 * - `"same"`: they read and write the same texts, and give the same values.
 * - `"typed"`: where both read a text that the first wrote, they give the same value.
 * - `"apart"`: values that the first keeps apart, the second does too.
 */
export type Likeness = "same" | "typed" | "apart";

/** What is asked of a pair of codecs, and the way to ask about their children. */
export interface Question {
  readonly likeness: Likeness;
  /** Whether the order of an object's keys counts. */
  readonly ordered: boolean;
  /** Whether two children are alike, or both absent. */
  readonly inner: (a: Node | undefined, b: Node | undefined, likeness?: Likeness) => boolean;
  /** The same for two children whose value is handed to a callback. */
  readonly handed: (a: Node, b: Node, likeness: Likeness) => boolean;
}
