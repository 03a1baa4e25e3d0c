import {
  formatPath,
  nodeOf,
  type AnyField,
  type Json,
  type Node,
  type PathKey,
} from "@twoway/core/internal";
import { unknownContext } from "../sample/trial.js";
import { shapeOf } from "../shape/shape-of.js";
import { doubtsAbout } from "./compare.js";
import { findWitness, lentBy } from "./witness.js";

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

/** Adds what one direction finds to `changes`, where a change may be listed already. */
function judge(
  way: Compatibility,
  writer: Node,
  reader: Node,
  context: unknown,
  changes: Map<string, Change>,
): void {
  const doubts = doubtsAbout(
    shapeOf(writer, "encode"),
    shapeOf(reader, "decode"),
    way === "backward",
  );
  const pair = { writer, reader, context, lent: lentBy(reader) };
  for (const doubt of doubts) {
    const { path, message } = doubt;
    const id = JSON.stringify([path, message]);
    const { undecided = [], ...change }: Change = changes.get(id) ?? { path, message, breaks: [] };
    if (doubt.harmless || change.breaks.includes(way)) {
      if (!changes.has(id)) changes.set(id, change);
      continue;
    }
    const found = findWitness(doubt, pair);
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

/**
 * Judges a change to a codec by its text: whether each version reads all that the other writes.
 * Every break comes with a witness, which was checked by running both codecs, callbacks included.
 */
export function diff(before: AnyField, after: AnyField, options: DiffOptions = {}): Diff {
  const [older, newer] = [nodeOf(before, "diff: before"), nodeOf(after, "diff: after")];
  const context = "context" in options ? options.context : unknownContext();
  const found = new Map<string, Change>();
  judge("backward", older, newer, context, found);
  judge("forward", newer, older, context, found);
  const places = [...found.values()].map((change) => ({ change, place: formatPath(change.path) }));
  const changes = places
    .sort((a, b) => +(a.place > b.place) - +(a.place < b.place))
    .map(({ change }) => change);
  return { ...verdictsOf(changes), changes };
}
