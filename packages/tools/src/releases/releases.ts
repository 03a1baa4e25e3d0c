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
  /** Its type tests that fail today, as `FILE:LINE`, each with why that is no break. */
  readonly reviewedTypeTests?: Readonly<Record<string, string>>;
}

const forEach = (names: string[], reason: string): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, reason]));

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
      ...forEach(
        ["object", "classOf", "extend", "pick", "omit", "partial", "required", "view"],
        "It takes what it did. Its result is made of `ObjectTyped` and the like, or of `ViewOf`.",
      ),
      ...forEach(
        ["TupleCodec.~typed", "TupleCodec.~encoded", "WithTag"],
        "It is the same type, with an alias or a parameter renamed.",
      ),
      Result: "A success has gained the optional `moreWarnings`.",
      problem: "Its `~options` are `ObjectOptions`, which has gained a mode and `rest`.",
      ...forEach(
        ["Call", "Client", "Handlers", "Parts", "Received", "Replies", "RouteReply"],
        "It differs only for what a contract could not declare, such as cookies and shared parts.",
      ),
      createClient: "Its own signature is unchanged, and it returns `Client`.",
      createHandler: "It takes `Handlers`. Its second signature serves a generic context.",
      CallInput: "It is the same type, with its optional parts found once.",
      MayBeLeftOut: "It also holds for cookies, and for a form with no required field.",
      PartOf: "It is the same lookup, written with `keyof`.",
      ...forEach(
        ["route", "Uncovered", "Unplaced"],
        "The check of a path takes what it did, and parameters inside a segment too.",
      ),
      OptionsArgument: "No entry exports it. It also takes the routes, to type `meta`.",
      ...forEach(
        ["HandlerOptions.context", "RouteInfo.meta"],
        "Its type is now a type parameter, whose default is the released type.",
      ),
    },
    reviewedTypeTests: {
      "packages/http/src/index.test-d.ts:72":
        "A `Handler` takes further arguments from its host, and each type is assignable to the other.",
    },
  },
];
