// The kinds that stand around one codec, and add little or nothing to a call that succeeds.
import type { Node } from "@twoway/core/internal";
import type { Emitters, WrapperKind } from "../../program/job.js";
import {
  assigning,
  plain,
  returning,
  throughFunction,
  type Outcome,
  type ValueContext,
} from "../../transform/context.js";

const asInner = ({ inner }: { inner: Node }, input: string, context: ValueContext): Outcome =>
  context.transform(inner, input, context);

export const wrapperTransforms: Emitters<[string, ValueContext], Outcome, WrapperKind> = {
  quoted: undefined,
  annotated: asInner,
  secret: asInner,
  // Using the fallback gives a warning, and only the plain path makes those.
  fallback: asInner,
  // A function of its own ends the recursion even where no container stands in the cycle.
  lazy: (node, input, outer) =>
    throughFunction(node, input, outer, (context) => returning(node.target(), "value", context)),
  nullable(node, input, context) {
    const inner = asInner(node, input, context);
    const opening = `if (${input} !== null) {`;
    if (inner.value === input) return { code: [opening, inner.code, "}"], value: input };
    const value = context.program.name("result");
    return { code: [`let ${value} = null;`, opening, assigning(value, inner), "}"], value };
  },
  field(node, input, context) {
    const value = context.program.name("result");
    const code = [
      `let ${value};`,
      `if (${input} === undefined || ${input} === null) {`,
      assigning(value, plain(node, input, context)),
      "} else {",
      assigning(value, asInner(node, input, context)),
      "}",
    ];
    return { code, value };
  },
};
