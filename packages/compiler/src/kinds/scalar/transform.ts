// The kinds with no children. Whatever is not their everyday case is left to the plain function.
import type { BigintNode, Node } from "@twoway/core/internal";
import type { Emitters, SimpleKind } from "../../program/job.js";
import { quote } from "../../program/quote.js";
import {
  bound,
  giveUpIf,
  plain,
  plainly,
  refuseIf,
  refusing,
  sameUnless,
  type Outcome,
  type Site,
} from "../../transform/site.js";

/** `result` where the condition holds, else what the plain function gives. */
function usually(
  condition: string,
  result: string,
  node: Node,
  input: string,
  site: Site,
): Outcome {
  const otherwise = plainly(node, input, site);
  return site.mode === "validate"
    ? { code: `if (!(${condition})) ${otherwise};`, value: input }
    : bound(`${condition} ? ${result} : ${otherwise}`, site);
}

/** Whether a value is a typed value of the node, but for the limit on digits. */
export function isBigintOf({ min, max }: BigintNode, input: string): string {
  const range =
    min === undefined ? "" : ` && ${input} >= ${quote(min)} && ${input} <= ${quote(max)}`;
  return `typeof ${input} === "bigint"${range}`;
}

function transformBigint(node: BigintNode, input: string, site: Site): Outcome {
  if (site.mode === "decode") {
    const sign = node.min === 0n ? ` && ${input} >= 0` : "";
    const short = `Number.isSafeInteger(${input})${sign} && call.maxDigits >= 16`;
    return usually(short, `BigInt(${input})`, node, input, site);
  }
  if (node.name === "bigint") return plain(node, input, site);
  const safe = `${isBigintOf(node, input)} && Number.isSafeInteger(Number(${input}))`;
  return usually(safe, `Number(${input})`, node, input, site);
}

function transformJson(node: Node, input: string, site: Site): Outcome {
  // Encoding makes a copy.
  if (site.mode === "encode") return plain(node, input, site);
  const asItIs = `${site.program.helper("isPlainJson")}(${input}, ${site.depth}, call)`;
  return usually(asItIs, input, node, input, site);
}

export const scalarTransforms: Emitters<[string, Site], Outcome, SimpleKind> = {
  file: undefined,
  string: (_, input, site) => sameUnless(`typeof ${input} !== "string"`, input, site),
  boolean: (_, input, site) => sameUnless(`typeof ${input} !== "boolean"`, input, site),
  number(node, input, site) {
    if (!node.wide) return sameUnless(`!Number.isFinite(${input})`, input, site);
    const safe = `typeof ${input} === "number" && Math.abs(${input}) <= Number.MAX_SAFE_INTEGER`;
    return { code: giveUpIf(`!(${safe})`, site), value: input };
  },
  int(node, input, site) {
    const code = (node.wide ? giveUpIf : refuseIf)(`!Number.isSafeInteger(${input})`, site);
    // Adding zero turns -0 into 0.
    return { code, value: site.mode === "validate" ? input : `${input} + 0` };
  },
  never: (_, input, site) => ({ code: refusing(site), value: input }),
  decimal: (node, input, site) =>
    usually(`${site.program.helper("isShortDecimal")}(${input}, call)`, input, node, input, site),
  bigint: transformBigint,
  json: transformJson,
  unknown: transformJson,
};
