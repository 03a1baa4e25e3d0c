// Proves that a reader reads all that a writer writes, or says where it may not.
import { once, quote } from "@twoway/core/internal";
import { heightOf } from "../shape/height.js";
import { jsonTypeOf, leavesOf, typedLeavesOf, type TypedLeaf } from "../shape/leaves.js";
import { originOf, shapeOf } from "../shape/shape-of.js";
import type { Shape } from "../shape/shape.js";
import { alike } from "./alike.js";
import { candidatesFor } from "./candidates.js";
import { cover } from "./cover.js";
import { excused, isProof, type Comparison, type Doubt } from "./doubt.js";
import { tagWords, wordsFor } from "./words.js";

/** A codec that makes new codecs without end is followed no deeper. */
const DEEPEST = 150;
/** A codec that is used in many places has its changes listed for only so many of them. */
const MOST_DOUBTS = 500;

/** A shape as its codec writes it, so that both directions have the same words for it. */
function asWritten(shape: Shape): Shape {
  const origin = originOf(shape);
  if (origin) return shapeOf(origin, "encode");
  const [first] = shape.type === "union" ? shape.options : [];
  return first && originOf(first) ? asWritten(first) : shape;
}

/** Gives the words for the doubts that have none: those about a leaf as a whole. */
function wording(writer: Shape, reader: Shape, backward: boolean): (leaf: TypedLeaf) => string {
  const others = leavesOf(asWritten(reader));
  const types = new Set(others.map(jsonTypeOf));
  const unlistedTypes = new Set(others.filter(({ type }) => type !== "value").map(jsonTypeOf));
  const ends = backward ? "removed" : "added";
  const several = leavesOf(writer).length > 1;
  let whole: string | undefined;
  function wordsForWhole(): string {
    const [before, after] = (backward ? [writer, reader] : [reader, writer]).map((one) =>
      wordsFor(asWritten(one)),
    );
    return before === after
      ? `is still ${before}, but is read differently`
      : `was ${before}, is now ${after}`;
  }

  return (leaf) => {
    const type = jsonTypeOf(leaf);
    if (leaf.type === "value" && leaf.value === null && several)
      return `null is ${backward ? "no longer" : "now"} allowed`;
    const isListed = types.has(type) && !unlistedTypes.has(type);
    if (leaf.type === "value" && isListed && (several || others.length > 1))
      return `the value ${quote(leaf.value)} was ${ends}`;
    if (leaf.type === "object" && leaf.spare && leaf.members.length)
      return `unknown tags are ${backward ? "no longer" : "now"} accepted`;
    if (leaf.type === "object" && tagWords(leaf) && types.has(type))
      return `the member ${tagWords(leaf)} was ${ends}`;
    return (whole ??= wordsForWhole());
  };
}

function compareShapes(writer: Shape, reader: Shape, comparison: Comparison): Doubt[] {
  const written = typedLeavesOf(writer).filter((leaf) => heightOf(leaf) < Infinity);
  const readers = typedLeavesOf(reader);
  const own = readers.filter((leaf) => !leaf.spare);
  const spares = readers.filter((leaf) => leaf.spare);
  const alone = [written, readers].every(
    (leaves) => leaves.filter(({ type }) => type === "object").length < 2,
  );

  const sparesFirst = [...spares, ...own];
  const relays = spares.some(({ type }) => type === "object");
  const wordsAbout = once(() => wording(writer, reader, comparison.backward));

  return written.flatMap((leaf) => {
    const relayed = leaf.spare && relays;
    let doubts = cover(leaf, relayed ? spares : own, alone, comparison);
    if (!isProof(doubts) && spares.length) {
      const withSpares = cover(leaf, relayed ? readers : sparesFirst, alone, comparison);
      if (isProof(withSpares)) doubts = excused(doubts);
    }
    if (leaf.spare && !relayed && !isProof(doubts))
      doubts = doubts.map((one) => ({ ...one, path: [], message: "" }));
    if (!doubts.length) return doubts;
    const tags = leaf.type === "object" && !alone ? tagWords(leaf) : "";
    const twin =
      !!tags &&
      candidatesFor(leaf, own, false).some(
        (one) => one.type === "object" && tagWords(one) === tags,
      );
    return doubts.map((one) => {
      if (!one.message) return { ...one, message: wordsAbout()(leaf) };
      return twin && !one.message.includes(" (in {")
        ? { ...one, message: `${one.message} (in ${tags})` }
        : one;
    });
  });
}

/** The doubts about a writer's shape and a reader's. */
export function doubtsAbout(
  root: Shape,
  rootReader: Shape,
  sides: Omit<Comparison, "compare">,
): readonly Doubt[] {
  const known = new Map<Shape, Map<Shape, readonly Doubt[]>>();
  /** Pairs without a doubt, latest last. A pair that is under way counts as one, for recursion. */
  const proved: (() => void)[] = [];
  const open = new Set<readonly Doubt[]>();
  const assumed = new Set<readonly Doubt[]>();

  function compare(writer: Shape, reader: Shape): readonly Doubt[] {
    const byReader = known.get(writer) ?? new Map<Shape, readonly Doubt[]>();
    const cached = byReader.get(reader);
    if (cached && open.has(cached)) assumed.add(cached);
    if (cached) return cached;
    const [from, to] = [originOf(writer), originOf(reader)];
    if (from && to && alike(from, to, "same")) return [];
    if (open.size > DEEPEST)
      return [{ path: [], message: "is nested too deeply to be compared", make: () => undefined }];

    const pending: Doubt[] = [];
    const start = proved.length;
    known.set(writer, byReader.set(reader, pending));
    open.add(pending);
    const all = compareShapes(writer, reader, comparison);
    const doubts =
      all.length > MOST_DOUBTS
        ? all.sort((a, b) => +!!a.harmless - +!!b.harmless).slice(0, MOST_DOUBTS)
        : all;
    open.delete(pending);
    byReader.set(reader, doubts);
    if (isProof(doubts)) proved.push(() => byReader.delete(reader));
    // What was proved on the assumption that this pair holds is no longer proved.
    else if (assumed.has(pending)) for (const forget of proved.splice(start)) forget();
    return doubts;
  }

  const comparison: Comparison = { ...sides, compare };
  return compare(root, rootReader);
}
