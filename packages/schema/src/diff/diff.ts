import {
  checkOptions,
  formatPath,
  nodeOf,
  type AnyField,
  type Json,
  type PathKey,
} from "@twoway/core/internal";
import { lentBy } from "../callbacks/lend.js";
import { unknownContext } from "../sample/trial.js";
import { shapeOf } from "../shape/shape-of.js";
import { doubtsAbout } from "./compare.js";
import { findWitness, leastCostOf, type Pair } from "./witness.js";

/** `"backward"`: the new codec reads what the old one writes. `"forward"`: the reverse. */
export type Compatibility = "backward" | "forward";

/** `"compatible"` is proved, and `"breaking"` has a witness. `"unknown"` is neither. */
export type Verdict = "compatible" | "breaking" | "unknown";

/** One difference between two codecs. */
export interface Change {
  /** Wire names. `0` stands for any item of an array, and `"*"` for any key of a record. */
  readonly path: readonly PathKey[];
  readonly message: string;
  /** The directions that it is shown to break. */
  readonly breaks: readonly Compatibility[];
  /** The directions that it may break, where there are any: a callback hides the answer. */
  readonly undecided?: readonly Compatibility[];
  /** A whole wire value that one side writes and the other refuses, for the first of `breaks`. */
  readonly witness?: Json;
  /** For each of `breaks`, such a value exactly as it is written. */
  readonly texts?: { readonly [C in Compatibility]?: string };
}

/** What `diff` gives. */
export interface Diff {
  /** Whether `after` reads all that `before` writes. */
  readonly backward: Verdict;
  /** Whether `before` reads all that `after` writes. */
  readonly forward: Verdict;
  readonly changes: readonly Change[];
}

/** Options for `diff`. */
export interface DiffOptions {
  /** Callbacks get it as `ctx.context`. Without it, one that reads its context proves nothing. */
  readonly context?: unknown;
}

export const WAYS: readonly Compatibility[] = ["backward", "forward"];

/** What some changes add up to. */
export function verdictsOf(changes: readonly Change[]): Record<Compatibility, Verdict> {
  const verdict = (way: Compatibility): Verdict => {
    if (changes.some(({ breaks }) => breaks.includes(way))) return "breaking";
    return changes.some(({ undecided }) => undecided?.includes(way)) ? "unknown" : "compatible";
  };
  return { backward: verdict("backward"), forward: verdict("forward") };
}

/**
 * A witness is a whole value, so one for each of a wide object's changes would take the square of
 * its size. These bound the values that are made for one direction: in all, and after its first
 * break, when the verdict stands. A change that is left without a witness is undecided.
 */
const BUDGET = 100_000;
const BUDGET_AFTER_BREAK = 10_000;

/** Adds what one direction finds to `changes`, where a change may be listed already. */
function judge(
  way: Compatibility,
  sides: Omit<Pair, "lent" | "budget" | "leastCost">,
  changes: Map<string, Change>,
): void {
  const { writer, reader, accepted } = sides;
  const doubts = doubtsAbout(
    shapeOf(writer, accepted ? "decode" : "encode"),
    shapeOf(reader, "decode"),
    { backward: way === "backward", accepted },
  );
  const pair = {
    ...sides,
    lent: lentBy(reader),
    budget: BUDGET,
    leastCost: leastCostOf(writer, reader),
  };
  const brokenPlaces = new Set(
    [...changes.values()].flatMap(({ path, breaks }) =>
      breaks.includes(way) ? formatPath(path) : [],
    ),
  );
  // A doubt that rests on a callback may use up the budget and show nothing, so those come last.
  for (const doubt of [...doubts].sort((a, b) => +!!a.hidden - +!!b.hidden)) {
    const { path, message } = doubt;
    // What is written has been compared already, and has listed these.
    if (accepted && (doubt.harmless || brokenPlaces.has(formatPath(path)))) continue;
    const id = JSON.stringify([path, message]);
    const { undecided = [], ...change }: Change = changes.get(id) ?? { path, message, breaks: [] };
    if (doubt.harmless || change.breaks.includes(way)) {
      if (!changes.has(id)) changes.set(id, change);
      continue;
    }
    if (brokenPlaces.size) pair.budget = Math.min(pair.budget, BUDGET_AFTER_BREAK);
    const found = findWitness(doubt, pair);
    if (found) brokenPlaces.add(formatPath(path));
    const open = [...undecided.filter((other) => other !== way), ...(found ? [] : [way])];
    changes.set(id, {
      ...change,
      ...(found && {
        breaks: [...change.breaks, way],
        witness: change.breaks.length ? (change.witness as Json) : found.value,
        texts: { ...change.texts, [way]: found.text },
      }),
      ...(open.length && { undecided: open }),
    });
  }
}

/** Whether a witness is one to look no further after. */
export type Preference = (text: string, way: Compatibility) => boolean;

function compareCodecs(
  before: AnyField,
  after: AnyField,
  options: DiffOptions,
  passes: readonly { accepted: boolean }[],
  preference?: Preference,
): Diff {
  const [older, newer] = [nodeOf(before, "diff: before"), nodeOf(after, "diff: after")];
  const context = "context" in options ? options.context : unknownContext();
  const found = new Map<string, Change>();
  for (const pass of passes) {
    for (const way of WAYS) {
      const [writer, reader] = way === "backward" ? [older, newer] : [newer, older];
      const prefers = preference && ((text: string) => preference(text, way));
      judge(way, { writer, reader, context, prefers, ...pass }, found);
    }
  }
  const places = [...found.values()].map((change) => ({ change, place: formatPath(change.path) }));
  const changes = places
    .sort((a, b) => +(a.place > b.place) - +(a.place < b.place))
    .map(({ change }) => change);
  return { ...verdictsOf(changes), changes };
}

/**
 * Judges a change to a codec by its text: whether each version reads all that the other writes.
 * Every break comes with a witness, which was checked by running both codecs, callbacks included.
 */
export function diff(before: AnyField, after: AnyField, options: DiffOptions = {}): Diff {
  checkOptions(options, ["context"]);
  return compareCodecs(before, after, options, [{ accepted: false }]);
}

/**
 * `diff` for text that any program may have written, as a request is: whether each version reads
 * all that the other reads. That covers defaults, aliases and other spellings, but not the values
 * of keys that were dropped.
 */
export function diffAccepted(
  before: AnyField,
  after: AnyField,
  options: DiffOptions = {},
  preference?: Preference,
): Diff {
  return compareCodecs(
    before,
    after,
    options,
    [{ accepted: false }, { accepted: true }],
    preference,
  );
}
