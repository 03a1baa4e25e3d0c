// The depth of a shape's shallowest value. Generators use it to end recursion.
import { DEFAULT_MAX_DEPTH } from "@twoway/parser/internal";
import { listNumbers } from "../numbers/range.js";
import { leavesOf } from "./leaves.js";
import type { Leaf, Shape } from "./shape.js";

/** For each shape, the most levels known to be too few, and the fewest known to be enough. */
const known = /*#__PURE__*/ new WeakMap<Shape, { short: number; enough: number }>();

function leafFits(leaf: Leaf, levels: number): boolean {
  const inside = (shape: Shape): boolean => fitsIn(shape, levels - 1);
  if (leaf.type === "number") return listNumbers(leaf, 1)?.length !== 0;
  if ("min" in leaf && leaf.min > leaf.max) return false;
  if (leaf.type === "string") return leaf.contents.every(({ shape }) => inside(shape));
  if (leaf.type === "array") {
    return leaf.items.every(inside) && (leaf.min <= leaf.items.length || inside(leaf.rest));
  }
  return leaf.type !== "object" || leaf.members.every((one) => !one.required || inside(one.shape));
}

/** Whether the shape may have a value of at most so many levels. A scalar has one. */
export function fitsIn(shape: Shape, levels: number): boolean {
  let bounds = known.get(shape);
  if (!bounds) known.set(shape, (bounds = { short: 0, enough: Infinity }));
  if (levels <= bounds.short || levels >= bounds.enough) return levels > bounds.short;
  const fits = leavesOf(shape).some((leaf) => leafFits(leaf, levels));
  if (fits) bounds.enough = Math.min(bounds.enough, levels);
  else bounds.short = Math.max(bounds.short, levels);
  return fits;
}

/** The levels of the shallowest value, or `Infinity` where the shape surely has none. */
export function heightOf(shape: Shape): number {
  for (let levels = 1; levels <= DEFAULT_MAX_DEPTH + 1; levels++) {
    if (fitsIn(shape, levels)) return levels;
  }
  return Infinity;
}
