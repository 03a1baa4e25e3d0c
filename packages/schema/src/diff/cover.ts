// Compares one leaf of the writer with all of the reader's, which may each accept only some of its
// values.
import { toWireNumber } from "../numbers/exact.js";
import { listNumbers } from "../numbers/range.js";
import { heightOf } from "../shape/height.js";
import { typedLeavesOf, type TypedLeaf } from "../shape/leaves.js";
import { valueShape, withChecks } from "../shape/shape.js";
import type { ShapeMember } from "../shape/shape.js";
import { candidatesFor } from "./candidates.js";
import {
  countHarmful,
  provesCompatible,
  type Comparison,
  type SuspectedBreak,
} from "./suspected-break.js";
import { compareLeaves, valueMismatch } from "./leaf.js";

/** The most pieces that one leaf is cut into. */
const MAX_PIECES = 300;

/** The leaf as several smaller ones, cut where the readers differ about it. */
function piecesOf(leaf: TypedLeaf, suspects: readonly SuspectedBreak[]): TypedLeaf[] | undefined {
  const checks = leaf.checks ?? [];
  if (leaf.type === "number") {
    const numbers = listNumbers(leaf, MAX_PIECES)?.map(toWireNumber);
    if (!numbers?.every((one) => typeof one === "number")) return undefined;
    return numbers.map((one) => withChecks(valueShape(one), checks));
  }
  if (leaf.type === "string" && leaf.max === 0) return [withChecks(valueShape(""), checks)];
  if (leaf.type === "array") {
    const index = leaf.items.findIndex(
      (item, at) => typedLeavesOf(item).length > 1 && suspects.some(({ path }) => path[0] === at),
    );
    const item = leaf.items[index];
    return (
      item &&
      typedLeavesOf(item).map((one) => ({
        ...leaf,
        items: leaf.items.map((other, at) => (at === index ? one : other)),
      }))
    );
  }
  if (leaf.type !== "object") return undefined;
  for (const member of leaf.members) {
    if (member.requiredWith || !suspects.some(({ path }) => path[0] === member.keys[0])) continue;
    const variants: ShapeMember[] = typedLeavesOf(member.shape).map((shape) => ({
      ...member,
      shape,
      required: true,
    }));
    if (!member.required) variants.push({ ...member, shape: { type: "union", options: [] } });
    if (variants.length < 2) continue;
    return variants.map((variant) => ({
      ...leaf,
      members: leaf.members.map((one) => (one === member ? variant : one)),
    }));
  }
  return undefined;
}

/**
 * With `soleObjects`, each side has at most one object leaf, so the two are versions of each other.
 */
export function cover(
  leaf: TypedLeaf,
  readers: readonly TypedLeaf[],
  soleObjects: boolean,
  comparison: Comparison,
  budget = { pieces: MAX_PIECES },
): readonly SuspectedBreak[] {
  const candidates = candidatesFor(leaf, readers, soleObjects);
  const outcomes: (readonly SuspectedBreak[])[] = [];
  for (const reader of candidates) {
    outcomes.push(compareLeaves(leaf, reader, comparison));
    if (!outcomes.at(-1)!.length) break;
  }
  // On a tie, the reader with the fewest harmless changes is taken as this leaf's other version.
  outcomes.sort((a, b) => countHarmful(a) - countHarmful(b) || a.length - b.length);
  const [closest] = outcomes;
  if (!closest) return [valueMismatch(leaf, readers)];
  if (provesCompatible(closest)) return closest;

  const shared = candidates.length > 1 || candidates[0]?.type === "value";
  const pieces =
    shared &&
    piecesOf(
      leaf,
      outcomes.flat().filter((one) => !one.harmless),
    );
  if (pieces && (budget.pieces -= pieces.length) >= 0) {
    const written = pieces.filter((piece) => heightOf(piece) < Infinity);
    return written.flatMap((piece) => cover(piece, candidates, false, comparison, budget));
  }
  if (candidates.length === 1) return closest;
  // A value that the closest reader refuses may suit another, so others are tried too.
  const others = [
    ...outcomes
      .slice(1)
      .flat()
      .filter((one) => !one.harmless),
    valueMismatch(leaf, candidates),
  ];
  return closest.map((one) => ({
    ...one,
    make(turn, ...rest) {
      const half = turn >> 1;
      if (turn % 2 === 0) return one.make(half, ...rest);
      return others[half % others.length]!.make(Math.floor(half / others.length), ...rest);
    },
  }));
}
