export interface Release {
  /** The full hash of the released commit. */
  readonly commit: string;
  /**
   * The claims in its docs that a corrected result has changed, as `PAGE:LINE`, each with the reason.
   * The line is that of the comment, or for logged output that of the example's closing fence.
   */
  readonly correctedExamples?: Readonly<Record<string, string>>;
  /** Changed declarations that the type checker cannot compare, each with why it is no break. */
  readonly reviewedTypes?: Readonly<Record<string, string>>;
}

/** Programs written against any of these keep working, and what they stored still opens. */
export const RELEASES: readonly Release[] = [
  {
    commit: "b126ece9ae7280f52649e72b51cf2f5e428e6fd2",
    reviewedTypes: {
      Filled: "It maps the same keys, now written as `keyof (S & {})`.",
      Checked:
        "Beside a getter, it now refuses a field that is no codec. Such a field always threw.",
      PatchOf:
        "It differs only for maps and other objects on the wire, which a patch wrongly replaced whole.",
      ObjectInput: "It is the same type, behind a condition that always holds.",
      ObjectEncoded: "It is the same type, behind a condition that always holds.",
      ObjectTyped: "It differs only for an object with `rest`, which the release did not have.",
      Kept: "It differs only for an object with `rest`.",
      ViewOf: "It differs only for an object with `rest`.",
      Sent: "It differs only for a codec with a one-way step, which the release did not have.",
      ViewOfRarer:
        "It differs only for `readonly` and `intersection`, which the release did not have.",
      patch: "Its own signature is unchanged, and it returns `PatchOf`.",
    },
  },
];
