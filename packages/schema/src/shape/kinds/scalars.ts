import { PLAIN_DIGITS, wireTypes, NULL } from "@twoway/core/internal";
import type { BigintNode, EnumNode, QuotedNode, Scalar } from "@twoway/core/internal";
import { closed, ONE } from "../../numbers/range.js";
import { numeral, tidied } from "../contents.js";
import { leavesOf } from "../leaves.js";
import { narrow, applyNumber, sealed, valueLeaves, type Constraint } from "../rules.js";
import { ANY_STRING, respelled, stringOf, unionShape, valueShape, withChecks } from "../shape.js";
import type { Leaf, NumberShape, Shape, Side } from "../shape.js";

export const wholeNumbers = (min: number | bigint, max: number | bigint): NumberShape => ({
  type: "number",
  step: ONE,
  lower: closed(min),
  upper: closed(max),
});

/** The same numbers inside a string. */
function inString({ checks, catchAll, ...number }: NumberShape): Leaf {
  return {
    ...stringOf(numeral(number)),
    ...(checks && { checks: respelled(checks) }),
    ...(catchAll && { catchAll }),
  };
}

export function intShape(side: Side, constraints: readonly Constraint[]): Shape {
  const safe = wholeNumbers(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  return narrow<NumberShape>({ ...safe, plain: side !== "decode" }, constraints, applyNumber);
}

/** JSON Schema's own `number` or `integer`, which has no limit. */
export const wideShape = (step: NumberShape["step"], constraints: readonly Constraint[]): Shape =>
  narrow<NumberShape>({ type: "number", natural: true, step }, constraints, applyNumber);

export function bigintShape(
  node: BigintNode,
  side: Side,
  constraints: readonly Constraint[],
): Shape {
  const { min, max } = node;
  const all: NumberShape =
    min === undefined || max === undefined ? { type: "number", step: ONE } : wholeNumbers(min, max);
  // `uint64` is no format that validators know, and its bounds say as much.
  const format = node.name === "int64" && { format: node.name };
  const number = { ...narrow(all, constraints, applyNumber), ...format };
  const plain = { ...number, plain: true };
  if (side === "decode") return unionShape([number, inString(plain)]);
  return node.name === "bigint" ? inString(plain) : plain;
}

export function decimalShape(side: Side, constraints: readonly Constraint[]): Shape {
  const number = narrow<NumberShape>({ type: "number" }, constraints, applyNumber);
  if (side === "decode") return unionShape([number, inString(number)]);
  return side === "typed" ? inString(number) : number;
}

const LOWERCASE = { name: "lowercase" as const, tidy: (text: string) => text.toLowerCase() };

export function enumShape(node: EnumNode, side: Side, constraints: readonly Constraint[]): Shape {
  const { entries, ignoreCase, fallback } = node;
  const leaves = entries.flatMap(({ typed, wire }) =>
    valueLeaves(valueShape(side === "typed" ? typed : wire), typed, constraints),
  );
  if (side !== "decode") return unionShape(leaves);
  // An unlisted wire value decodes to a typed value that the rules may refuse.
  const free = leaves.length === entries.length && !leaves.some((leaf) => leaf.checks);
  const checks = free ? [] : sealed(constraints);
  const wires = entries.map(({ wire }) => wire);
  if (ignoreCase) {
    const folded = wires.flatMap((wire) => (typeof wire === "string" ? wire.toLowerCase() : []));
    const shape = unionShape([...new Set(folded)].map(valueShape));
    if (folded.length) leaves.push(withChecks(stringOf(tidied([LOWERCASE], shape)), checks));
  }
  if (fallback !== undefined) {
    const offered = entries.filter(({ typed }) => typed !== fallback || entries.length === 1);
    for (const type of new Set(offered.map(({ wire }) => typeof wire))) {
      const any: Leaf = type === "string" ? ANY_STRING : { type: "number" };
      leaves.push(withChecks({ ...any, catchAll: true }, checks));
    }
  }
  return unionShape(leaves);
}

function quotedValue(leaf: Leaf, value: Scalar, side: Side): Leaf {
  if (typeof value !== "number" || side !== "decode") {
    return { ...leaf, ...valueShape(value === null ? null : String(value)) } as Leaf;
  }
  const at = closed(value);
  const { checks } = leaf;
  // An integer is judged by its digits, and a fraction by the double that it rounds to.
  const double = !PLAIN_DIGITS.test(String(value));
  return inString({ type: "number", lower: at, upper: at, double, ...(checks && { checks }) });
}

/** What `asString` makes of the shape inside it. */
export function quotedScalars(node: QuotedNode, inner: Shape, side: Side): Shape {
  const leaves = leavesOf(inner).flatMap((leaf): Leaf[] => {
    if (leaf.type === "value") return [quotedValue(leaf, leaf.value, side)];
    if (leaf.type === "number") return [inString(leaf)];
    if (leaf.type !== "any") return leaf.type === "string" ? [leaf] : [];
    const { type: _, numbers: __, ...common } = leaf;
    const nulls = wireTypes(node, "decode") & NULL ? [valueShape(null)] : [];
    return [ANY_STRING, ...nulls].map((one) => ({ ...one, ...common }));
  });
  return unionShape(leaves);
}
