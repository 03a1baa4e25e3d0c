// A lower bound on the characters and items in a shape's values, so that `sample` can skip a part
// that is too large to make, or fail at once.
import { toDouble } from "../numbers/exact.js";
import { parsePattern, type Term } from "../patterns/syntax.js";
import { MAX_LENGTH } from "../shape/contents.js";
import { leavesOf } from "../shape/leaves.js";
import type { Leaf, Shape, StringShape } from "../shape/shape.js";

const sum = (sizes: readonly number[]): number => sizes.reduce((a, b) => a + b, 0);
const least = (sizes: readonly number[]): number =>
  sizes.reduce((a, b) => Math.min(a, b), sizes[0] ?? 0);

function shortestMatch(term: Term | undefined): number {
  switch (term?.kind) {
    case "character":
      return 1;
    case "sequence":
      return sum(term.terms.map(shortestMatch));
    case "choice":
      return least(term.terms.map(shortestMatch));
    case "repeat":
      return term.min && term.min * shortestMatch(term.term);
    case "group":
      return shortestMatch(term.term);
    default:
      return 0;
  }
}

function shortestString({ min, patterns, contents }: StringShape): number {
  const inside = contents.map(({ via, shape }) => {
    const [bytes] = via === "size" ? leavesOf(shape) : [];
    return bytes?.type === "number" && bytes.lower ? toDouble(bytes.lower.at) : leastSize(shape);
  });
  return Math.max(min, ...patterns.map((one) => shortestMatch(parsePattern(one))), ...inside);
}

function leafSize(leaf: Leaf): number {
  if (leaf.type === "string") return shortestString(leaf);
  // Each item counts, even one that is empty.
  const item = (shape: Shape): number => Math.max(1, leastSize(shape));
  if (leaf.type === "array") {
    const more = Math.max(0, leaf.min - leaf.items.length);
    return sum(leaf.items.map(item)) + (more && more * item(leaf.rest));
  }
  if (leaf.type !== "object") return 0;
  const more = Math.max(0, leaf.min - leaf.members.length);
  const members = leaf.members.map(({ required, shape }) => (required ? item(shape) : 0));
  return sum(members) + (more && leaf.rest ? more * item(leaf.rest.value) : 0);
}

const known = /*#__PURE__*/ new WeakMap<Shape, number>();

function leastSize(shape: Shape): number {
  let size = known.get(shape);
  if (size !== undefined) return size;
  // Inside itself, a recursive shape counts as nothing.
  known.set(shape, 0);
  const leaves = leavesOf(shape);
  size =
    leaves.length === 1 && leaves[0] === shape ? leafSize(shape) : least(leaves.map(leastSize));
  known.set(shape, size);
  return size;
}

/** Whether every value of a shape is larger than a sample may be. */
export const isTooLarge = (shape: Shape): boolean => leastSize(shape) > MAX_LENGTH;
