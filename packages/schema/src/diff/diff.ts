// Each direction has a writer and a reader, and takes two steps. First, `compare.ts` tries to prove
// that the shape which the writer writes is a subset of the shape which the reader reads. Wherever
// it cannot, it gives a suspected break. Then `witness.ts` tries to confirm each one, by writing a
// generated value with one codec and reading it with the other. Take a change from
// `object({ age: int })` to `object({ age: int.with(min(0)) })`. Backward, the old range of `age`
// is not inside the new one, so numbers near the new bound are tried. The old codec writes
// `{"age":-1}` and the new one refuses it: that is the witness, and the verdict is "breaking".
// Forward, the new range is inside the old one, so nothing is suspected: "compatible". With
// `refine((age) => age < 1e300)` in place of `min(0)`, the callback prevents a proof and no integer
// is a witness, so backward is "unknown".
import {
  checkOptions,
  formatPath,
  nodeOf,
  once,
  ONE_WAY,
  search,
  traitsOf,
  type AnyField,
  type Json,
  type Node,
  type PathKey,
} from "@twoway/core/internal";
import { liveCallbacksOf } from "../callbacks/live-callbacks.js";
import { unknownContext } from "../sample/trial.js";
import { shapeOf } from "../shape/shape-of.js";
import { findSuspectedBreaks } from "./compare.js";
import { findWitness, leastCostOf, type WitnessSearch } from "./witness.js";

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

export const COMPATIBILITIES: readonly Compatibility[] = ["backward", "forward"];

/** The verdict in each direction for a list of changes. */
export function verdictsOf(changes: readonly Change[]): Record<Compatibility, Verdict> {
  const verdict = (direction: Compatibility): Verdict => {
    if (changes.some(({ breaks }) => breaks.includes(direction))) return "breaking";
    return changes.some(({ undecided }) => undecided?.includes(direction))
      ? "unknown"
      : "compatible";
  };
  return { backward: verdict("backward"), forward: verdict("forward") };
}

/**
 * A witness is a whole value, so finding one for each change of a wide object would take quadratic
 * time. These limit the values generated for one direction: in total, and after the first confirmed
 * break, which settles the verdict. A change left without a witness is undecided.
 */
const BUDGET = 100_000;
const BUDGET_AFTER_BREAK = 10_000;

/** Adds what one direction finds to `changes`, where a change may be listed already. */
function addChanges(
  direction: Compatibility,
  sides: Omit<WitnessSearch, "substitutes" | "budget" | "leastCost">,
  changes: Map<string, Change>,
): void {
  const { writer, reader, accepted } = sides;
  const suspects = findSuspectedBreaks(
    shapeOf(writer, accepted ? "decode" : "encode"),
    shapeOf(reader, "decode"),
    { backward: direction === "backward", accepted },
  );
  // Only a snapshot needs them, and finding them takes a walk through the whole codec.
  const live = once(() => liveCallbacksOf(reader));
  const looking = {
    ...sides,
    substitutes: { get: (key: string) => live().get(key) },
    budget: BUDGET,
    leastCost: leastCostOf(writer, reader),
  };
  const brokenPaths = new Set(
    [...changes.values()].flatMap(({ path, breaks }) =>
      breaks.includes(direction) ? formatPath(path) : [],
    ),
  );
  // A suspected break that depends on a callback may use up the budget in vain, so those come last.
  for (const suspect of [...suspects].sort((a, b) => +!!a.fromCheck - +!!b.fromCheck)) {
    const { path, message } = suspect;
    // The first pass, over what the writer writes, has already listed these.
    if (accepted && (suspect.harmless || brokenPaths.has(formatPath(path)))) continue;
    const id = JSON.stringify([path, message]);
    const { undecided = [], ...change }: Change = changes.get(id) ?? { path, message, breaks: [] };
    if (suspect.harmless || change.breaks.includes(direction)) {
      if (!changes.has(id)) changes.set(id, change);
      continue;
    }
    if (brokenPaths.size) looking.budget = Math.min(looking.budget, BUDGET_AFTER_BREAK);
    const found = findWitness(suspect, looking);
    if (found === "held") {
      if (!accepted && !changes.has(id)) changes.set(id, change);
      continue;
    }
    if (found) brokenPaths.add(formatPath(path));
    const open = [
      ...undecided.filter((other) => other !== direction),
      ...(found ? [] : [direction]),
    ];
    changes.set(id, {
      ...change,
      ...(found && {
        breaks: [...change.breaks, direction],
        witness: change.breaks.length ? (change.witness as Json) : found.value,
        texts: { ...change.texts, [direction]: found.text },
      }),
      ...(open.length && { undecided: open }),
    });
  }
}

/** Whether a witness is good enough to end the search. */
export type Preference = (text: string, direction: Compatibility) => boolean;

interface Pass {
  readonly accepted: boolean;
  readonly only?: (writer: Node, direction: Compatibility) => boolean;
}

/** A one-way step writes nothing, and earlier releases have stored what a versioned codec reads. */
function standsForAllItReads(writer: Node, direction: Compatibility): boolean {
  if (traitsOf(writer) & ONE_WAY) return true;
  return direction === "backward" && !!search(writer, (node) => "versions" in node);
}

function compareCodecs(
  before: AnyField,
  after: AnyField,
  options: DiffOptions,
  passes: readonly Pass[],
  preference?: Preference,
): Diff {
  const [older, newer] = [nodeOf(before, "diff: before"), nodeOf(after, "diff: after")];
  const context = "context" in options ? options.context : unknownContext();
  const found = new Map<string, Change>();
  for (const { accepted, only } of passes) {
    for (const direction of COMPATIBILITIES) {
      const [writer, reader] = direction === "backward" ? [older, newer] : [newer, older];
      if (only && !only(writer, direction)) continue;
      const prefers = preference && ((text: string) => preference(text, direction));
      addChanges(direction, { writer, reader, context, prefers, accepted }, found);
    }
  }
  const keyed = [...found.values()].map((change) => ({
    change,
    pathText: formatPath(change.path),
  }));
  const changes = keyed
    .sort((a, b) => +(a.pathText > b.pathText) - +(a.pathText < b.pathText))
    .map(({ change }) => change);
  return { ...verdictsOf(changes), changes };
}

/**
 * Judges a change to a codec by its text: whether each version reads all that the other writes.
 * A codec with a one-way step writes nothing, so it stands for all that it reads.
 * So does an older codec with a versioned part, since any of its versions may be stored.
 * Every break comes with a witness, which was checked by running both codecs, callbacks included.
 *
 * @example
 * const { backward, forward } = diff(t.enumOf(["open"]), t.enumOf(["open", "paid"]));
 * [backward, forward]; // => ["compatible", "breaking"]
 */
export function diff(before: AnyField, after: AnyField, options: DiffOptions = {}): Diff {
  checkOptions(options, ["context"]);
  return compareCodecs(before, after, options, [
    { accepted: false },
    { accepted: true, only: standsForAllItReads },
  ]);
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
