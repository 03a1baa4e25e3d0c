import type { EnumNode, Scalar } from "@twoway/core/internal";
import { quote } from "../../program/quote.js";
import {
  bound,
  refusing,
  refuseIf,
  plainly,
  sameUnless,
  type Outcome,
  type ValueContext,
} from "../../transform/context.js";

/** Past this many values, a hash table beats comparing each in turn. */
export const MOST_COMPARED = 16;

/** An expression: whether a value is one of those listed. */
export function isAmong(
  input: string,
  values: readonly Scalar[],
  { program }: ValueContext,
): string {
  if (values.length <= MOST_COMPARED) {
    return `(${values.map((value) => `${input} === ${quote(value)}`).join(" || ") || "false"})`;
  }
  return `${program.constant("values", `new Set([${values.map(quote).join(", ")}])`)}.has(${input})`;
}

/** An expression for what a table has for a value, or `undefined`. */
export function lookUp(
  input: string,
  pairs: readonly Scalar[][],
  { program }: ValueContext,
): string {
  const entries = pairs.map((pair) => `[${pair.map(quote).join(", ")}]`);
  return `${program.constant("table", `new Map([${entries.join(", ")}])`)}.get(${input})`;
}

export function transformEnum(node: EnumNode, input: string, context: ValueContext): Outcome {
  const decoding = context.mode === "decode";
  const pairs = node.entries.map(({ typed, wire }) => (decoding ? [wire, typed] : [typed, wire]));
  const folds = decoding && node.ignoreCase;
  // Zero is not its own result, since -0 is found as 0.
  const unchanged =
    context.mode === "validate" || pairs.every(([from, to]) => from === to && to !== 0);
  if (unchanged && !folds) {
    return sameUnless(
      `!${isAmong(
        input,
        pairs.map(([from]) => from!),
        context,
      )}`,
      input,
      context,
    );
  }
  if (pairs.length > MOST_COMPARED) {
    const found = lookUp(input, pairs, context);
    const { code, value } = bound(
      folds ? `${found} ?? ${plainly(node, input, context)}` : found,
      context,
    );
    return { code: [code, refuseIf(`${value} === undefined`, context)], value };
  }
  const value = context.program.name("result");
  const code = [
    `let ${value};`,
    `switch (${input}) {`,
    pairs.map(([from, to]) => `case ${quote(from)}: ${value} = ${quote(to)}; break;`),
    `default: ${folds ? `${value} = ${plainly(node, input, context)};` : refusing(context)}`,
    "}",
  ];
  return { code, value };
}
