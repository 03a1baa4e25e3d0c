import type { EnumNode, Scalar } from "@twoway/core/internal";
import { quote } from "../../program/quote.js";
import {
  bound,
  refusing,
  refuseIf,
  plainly,
  sameUnless,
  type Outcome,
  type Site,
} from "../../transform/site.js";

/** Past this many values, a hash table beats comparing each in turn. */
export const MOST_COMPARED = 16;

/** An expression: whether a value is one of those listed. */
export function isAmong(input: string, values: readonly Scalar[], { program }: Site): string {
  if (values.length <= MOST_COMPARED) {
    return `(${values.map((value) => `${input} === ${quote(value)}`).join(" || ") || "false"})`;
  }
  return `${program.constant("values", `new Set([${values.map(quote).join(", ")}])`)}.has(${input})`;
}

/** An expression for what a table has for a value, or `undefined`. */
export function lookUp(input: string, pairs: readonly Scalar[][], { program }: Site): string {
  const entries = pairs.map((pair) => `[${pair.map(quote).join(", ")}]`);
  return `${program.constant("table", `new Map([${entries.join(", ")}])`)}.get(${input})`;
}

export function transformEnum(node: EnumNode, input: string, site: Site): Outcome {
  const decoding = site.mode === "decode";
  const pairs = node.entries.map(({ typed, wire }) => (decoding ? [wire, typed] : [typed, wire]));
  const folds = decoding && node.ignoreCase;
  // Zero is not its own result, since -0 is found as 0.
  const unchanged =
    site.mode === "validate" || pairs.every(([from, to]) => from === to && to !== 0);
  if (unchanged && !folds) {
    return sameUnless(
      `!${isAmong(
        input,
        pairs.map(([from]) => from!),
        site,
      )}`,
      input,
      site,
    );
  }
  if (pairs.length > MOST_COMPARED) {
    const found = lookUp(input, pairs, site);
    const { code, value } = bound(
      folds ? `${found} ?? ${plainly(node, input, site)}` : found,
      site,
    );
    return { code: [code, refuseIf(`${value} === undefined`, site)], value };
  }
  const value = site.program.name("result");
  const code = [
    `let ${value};`,
    `switch (${input}) {`,
    pairs.map(([from, to]) => `case ${quote(from)}: ${value} = ${quote(to)}; break;`),
    `default: ${folds ? `${value} = ${plainly(node, input, site)};` : refusing(site)}`,
    "}",
  ];
  return { code, value };
}
