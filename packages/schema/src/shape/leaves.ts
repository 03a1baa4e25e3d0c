// A shape as a flat list of alternatives.
import { ONE, withStep } from "../numbers/range.js";
import { ANY_STRING, arrayShape, recordShape, valueShape } from "./shape.js";
import type { AnyShape, Exclusion, Leaf, NumberShape, Shape } from "./shape.js";

function flatten(root: Shape, excluding: boolean): Leaf[] {
  const leaves: Leaf[] = [];
  const open = new Set<Shape>();
  function visit(shape: Shape, except: readonly Exclusion[]): void {
    if (open.has(shape)) return;
    open.add(shape);
    if (shape.type === "union") for (const option of shape.options) visit(option, except);
    else if (shape.type === "link") {
      visit(shape.target(), excluding && shape.except ? [...except, ...shape.except()] : except);
    } else if (except.length && (shape.type === "object" || shape.type === "any")) {
      leaves.push({ ...shape, except: [...(shape.except ?? []), ...except] });
    } else leaves.push(shape);
    open.delete(shape);
  }
  visit(root, []);
  return [...new Set(leaves)];
}

const known = /*#__PURE__*/ new WeakMap<Shape, readonly Leaf[]>();
const knownTyped = /*#__PURE__*/ new WeakMap<Shape, readonly TypedLeaf[]>();

export function leavesOf(shape: Shape): readonly Leaf[] {
  let leaves = known.get(shape);
  if (!leaves) known.set(shape, (leaves = flatten(shape, true)));
  return leaves;
}

/** The leaves without their exclusions, for the code that works those out. */
export const bareLeavesOf = (shape: Shape): readonly Leaf[] => flatten(shape, false);

export type TypedLeaf = Exclude<Leaf, AnyShape>;

const sharedAny: { [Numbers in AnyShape["numbers"]]?: AnyShape } = {};

/** `any`, as one leaf for each JSON type. */
export function byType(any: AnyShape): TypedLeaf[] {
  const { type, numbers, except, ...common } = any;
  // Reusing one child lets a walk down two shapes detect the cycle.
  const child = (sharedAny[numbers] ??= { type, numbers });
  const leaves: TypedLeaf[] = [
    ANY_STRING,
    { type: "number", double: numbers !== "all" },
    ...(numbers === "natural" ? [{ type: "number", step: ONE, plain: true } as const] : []),
    ...[true, false, null].map(valueShape),
    arrayShape(child),
    { ...recordShape(ANY_STRING, child), ...(except && { except }) },
  ];
  return leaves.map((leaf) => ({ ...leaf, ...common }));
}

function bySpelling({ natural: _, ...number }: NumberShape): TypedLeaf[] {
  return [
    { ...number, double: true },
    { ...withStep(number, ONE), plain: true },
  ];
}

/** The leaves, each of a single JSON type. */
export function typedLeavesOf(shape: Shape): readonly TypedLeaf[] {
  let leaves = knownTyped.get(shape);
  if (!leaves) {
    leaves = leavesOf(shape).flatMap((leaf) =>
      leaf.type === "any"
        ? byType(leaf)
        : leaf.type === "number" && leaf.natural
          ? bySpelling(leaf)
          : leaf,
    );
    knownTyped.set(shape, leaves);
  }
  return leaves;
}

/** Indexes into a list of leaves: single-value leaves by their value, and all the others. */
interface ValueIndex {
  readonly values: Map<unknown, number[]>;
  readonly others: number[];
}

const indexes = /*#__PURE__*/ new WeakMap<readonly TypedLeaf[], ValueIndex>();

function indexOf(leaves: readonly TypedLeaf[]): ValueIndex {
  const index: ValueIndex = { values: new Map(), others: [] };
  leaves.forEach((leaf, at) => {
    if (leaf.type !== "value") index.others.push(at);
    else if (!index.values.get(leaf.value)?.push(at)) index.values.set(leaf.value, [at]);
  });
  indexes.set(leaves, index);
  return index;
}

/** The leaves that may hold `value`, in their order. An enum's other values cost no time. */
export function leavesFor(leaves: readonly TypedLeaf[], value: unknown): readonly TypedLeaf[] {
  if (leaves.length < 16) return leaves;
  const { values, others } = indexes.get(leaves) ?? indexOf(leaves);
  return [...(values.get(value) ?? []), ...others].sort((a, b) => a - b).map((at) => leaves[at]!);
}

/** The JSON type of a leaf's values. */
export function jsonTypeOf(leaf: Leaf): string {
  if (leaf.type !== "value") return leaf.type;
  return leaf.value === null ? "null" : typeof leaf.value;
}
