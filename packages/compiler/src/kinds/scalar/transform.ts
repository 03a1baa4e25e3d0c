// The kinds with no children. Any unusual value is left to the plain function.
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
  type ValueContext,
} from "../../transform/context.js";

/** `result` where the condition holds, else what the plain function gives. */
function usually(
  condition: string,
  result: string,
  node: Node,
  input: string,
  context: ValueContext,
): Outcome {
  const otherwise = plainly(node, input, context);
  return context.mode === "validate"
    ? { code: `if (!(${condition})) ${otherwise};`, value: input }
    : bound(`${condition} ? ${result} : ${otherwise}`, context);
}

/** Whether a value is a typed value of the node, leaving the limit on digits unchecked. */
export function isBigintOf({ min, max }: BigintNode, input: string): string {
  const range =
    min === undefined ? "" : ` && ${input} >= ${quote(min)} && ${input} <= ${quote(max)}`;
  return `typeof ${input} === "bigint"${range}`;
}

function transformBigint(node: BigintNode, input: string, context: ValueContext): Outcome {
  if (context.mode === "decode") {
    const sign = node.min === 0n ? ` && ${input} >= 0` : "";
    const short = `Number.isSafeInteger(${input})${sign} && call.maxDigits >= 16`;
    return usually(short, `BigInt(${input})`, node, input, context);
  }
  if (node.name === "bigint") return plain(node, input, context);
  const safe = `${isBigintOf(node, input)} && Number.isSafeInteger(Number(${input}))`;
  return usually(safe, `Number(${input})`, node, input, context);
}

function transformJson(node: Node, input: string, context: ValueContext): Outcome {
  // Encoding makes a copy.
  if (context.mode === "encode") return plain(node, input, context);
  const asItIs = `${context.program.helper("isPlainJson")}(${input}, ${context.depth}, call)`;
  return usually(asItIs, input, node, input, context);
}

export const scalarTransforms: Emitters<[string, ValueContext], Outcome, SimpleKind> = {
  file: undefined,
  string: (_, input, context) => sameUnless(`typeof ${input} !== "string"`, input, context),
  boolean: (_, input, context) => sameUnless(`typeof ${input} !== "boolean"`, input, context),
  number(node, input, context) {
    if (!node.wide) return sameUnless(`!Number.isFinite(${input})`, input, context);
    const safe = `typeof ${input} === "number" && Math.abs(${input}) <= Number.MAX_SAFE_INTEGER`;
    return { code: giveUpIf(`!(${safe})`, context), value: input };
  },
  int(node, input, context) {
    const code = (node.wide ? giveUpIf : refuseIf)(`!Number.isSafeInteger(${input})`, context);
    // Adding zero turns -0 into 0.
    return { code, value: context.mode === "validate" ? input : `${input} + 0` };
  },
  never: (_, input, context) => ({ code: refusing(context), value: input }),
  decimal: (node, input, context) =>
    usually(
      `${context.program.helper("isShortDecimal")}(${input}, call)`,
      input,
      node,
      input,
      context,
    ),
  bigint: transformBigint,
  json: transformJson,
  unknown: transformJson,
};
