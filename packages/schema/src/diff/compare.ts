// Proves that a reader reads all that a writer writes, or says where it may not.
import { once, quote } from "@twoway/core/internal";
import { heightOf } from "../shape/height.js";
import { jsonTypeOf, leavesOf, typedLeavesOf, type TypedLeaf } from "../shape/leaves.js";
import { originOf, shapeOf } from "../shape/shape-of.js";
import type { Shape } from "../shape/shape.js";
import { alike } from "./alike.js";
import { candidatesFor } from "./candidates.js";
import { cover } from "./cover.js";
import {
  asHarmless,
  provesCompatible,
  type Comparison,
  type SuspectedBreak,
} from "./suspected-break.js";
import { describeTags, describeShape } from "./describe-shape.js";

/** Stops the comparison of a codec that generates new codecs endlessly. */
const MAX_DEPTH = 150;
/**
 * Limits the changes listed for one pair of shapes, since a shared codec repeats its changes at
 * every use.
 */
const MAX_SUSPECTS = 500;

/** The encode side of the shape's codec, so that both directions describe it identically. */
function asWritten(shape: Shape): Shape {
  const origin = originOf(shape);
  if (origin) return shapeOf(origin, "encode");
  const [first] = shape.type === "union" ? shape.options : [];
  return first && originOf(first) ? asWritten(first) : shape;
}

/** Supplies the message for suspected breaks that have none: those about a whole leaf. */
function leafMessages(
  writer: Shape,
  reader: Shape,
  backward: boolean,
): (leaf: TypedLeaf) => string {
  const others = leavesOf(asWritten(reader));
  const types = new Set(others.map(jsonTypeOf));
  const unlistedTypes = new Set(others.filter(({ type }) => type !== "value").map(jsonTypeOf));
  const ends = backward ? "removed" : "added";
  const several = leavesOf(writer).length > 1;
  let whole: string | undefined;
  function messageForWhole(): string {
    const [before, after] = (backward ? [writer, reader] : [reader, writer]).map((one) =>
      describeShape(asWritten(one)),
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
    if (leaf.type === "object" && leaf.catchAll && leaf.members.length)
      return `unknown tags are ${backward ? "no longer" : "now"} accepted`;
    if (leaf.type === "object" && describeTags(leaf) && types.has(type))
      return `the member ${describeTags(leaf)} was ${ends}`;
    return (whole ??= messageForWhole());
  };
}

function compareShapes(writer: Shape, reader: Shape, comparison: Comparison): SuspectedBreak[] {
  const written = typedLeavesOf(writer).filter((leaf) => heightOf(leaf) < Infinity);
  const readers = typedLeavesOf(reader);
  const own = readers.filter((leaf) => !leaf.catchAll);
  const catchAlls = readers.filter((leaf) => leaf.catchAll);
  const soleObjects = [written, readers].every(
    (leaves) => leaves.filter(({ type }) => type === "object").length < 2,
  );

  const catchAllsFirst = [...catchAlls, ...own];
  const relays = catchAlls.some(({ type }) => type === "object");
  const messages = once(() => leafMessages(writer, reader, comparison.backward));

  return written.flatMap((leaf) => {
    const relayed = leaf.catchAll && relays;
    let suspects = cover(leaf, relayed ? catchAlls : own, soleObjects, comparison);
    if (!provesCompatible(suspects) && catchAlls.length) {
      const withCatchAlls = cover(
        leaf,
        relayed ? readers : catchAllsFirst,
        soleObjects,
        comparison,
      );
      if (provesCompatible(withCatchAlls)) suspects = asHarmless(suspects);
    }
    if (leaf.catchAll && !relayed && !provesCompatible(suspects))
      suspects = suspects.map((one) => ({ ...one, path: [], message: "", namesMember: false }));
    if (!suspects.length) return suspects;
    const tags = leaf.type === "object" && !soleObjects ? describeTags(leaf) : "";
    const twin =
      !!tags &&
      candidatesFor(leaf, own, false).some(
        (one) => one.type === "object" && describeTags(one) === tags,
      );
    return suspects.map((one) => {
      if (!one.message) return { ...one, message: messages()(leaf) };
      return twin && !one.namesMember
        ? { ...one, message: `${one.message} (in ${tags})`, namesMember: true }
        : one;
    });
  });
}

/** Lists where the reader's shape may refuse a value of the writer's shape. */
export function findSuspectedBreaks(
  root: Shape,
  rootReader: Shape,
  sides: Omit<Comparison, "compare">,
): readonly SuspectedBreak[] {
  const known = new Map<Shape, Map<Shape, readonly SuspectedBreak[]>>();
  /**
   * For each pair proved compatible, oldest first, a function that removes it from the cache. A
   * pair that is still being compared is assumed compatible, so that recursion ends.
   */
  const proved: (() => void)[] = [];
  const open = new Set<readonly SuspectedBreak[]>();
  const assumed = new Set<readonly SuspectedBreak[]>();

  function compare(writer: Shape, reader: Shape): readonly SuspectedBreak[] {
    const byReader = known.get(writer) ?? new Map<Shape, readonly SuspectedBreak[]>();
    const cached = byReader.get(reader);
    if (cached && open.has(cached)) assumed.add(cached);
    if (cached) return cached;
    const [from, to] = [originOf(writer), originOf(reader)];
    if (from && to && alike(from, to, "same")) return [];
    if (open.size > MAX_DEPTH)
      return [{ path: [], message: "is nested too deeply to be compared", make: () => undefined }];

    const pending: SuspectedBreak[] = [];
    const start = proved.length;
    known.set(writer, byReader.set(reader, pending));
    open.add(pending);
    const all = compareShapes(writer, reader, comparison);
    const suspects =
      all.length > MAX_SUSPECTS
        ? all.sort((a, b) => +!!a.harmless - +!!b.harmless).slice(0, MAX_SUSPECTS)
        : all;
    open.delete(pending);
    byReader.set(reader, suspects);
    if (provesCompatible(suspects)) proved.push(() => byReader.delete(reader));
    // This pair was assumed compatible and is not, so discard the proofs made since then.
    else if (assumed.has(pending)) for (const forget of proved.splice(start)) forget();
    return suspects;
  }

  const comparison: Comparison = { ...sides, compare };
  return compare(root, rootReader);
}
