import type { RulesNode, Step } from "@twoway/core/internal";
import { typedChecksOf } from "../../plans/rules.js";
import type { Code } from "../../program/print.js";
import {
  bound,
  giveUpIf,
  plain,
  plainCall,
  refuseIf,
  type Outcome,
  type ValueContext,
} from "../../transform/context.js";

function applySteps(
  node: RulesNode,
  steps: readonly Step[],
  input: string,
  context: ValueContext,
): Outcome {
  const { program } = context;
  const value = program.name("checked");
  const code = steps.map((step) => {
    const member = (name: keyof Step): string =>
      program.reference(node, "steps", node.steps.indexOf(step), name);
    if (step.test) return refuseIf(`!${member("test")}(${value})`, context);
    if (step.tidy) return `${value} = ${member("tidy")}(${value});`;
    return `${value} = ${plainCall(member("apply"), value, context, program.reference(node))};`;
  });
  return { code: [`let ${value} = ${input};`, code], value };
}

/** The rule checks that go before and after the code that encodes a typed value. */
export interface Checks {
  readonly before: Code;
  readonly after: Code;
}

/** Gives nothing where the rules need the plain path. */
export function checksOf(
  node: RulesNode,
  input: string,
  context: ValueContext,
): Checks | undefined {
  const checks = typedChecksOf(node, context.mode === "validate");
  if (!checks) return undefined;
  const after = checks.steps.length > 0 && applySteps(node, checks.steps, input, context).code;
  if (!checks.watchesDefaults) return { before: undefined, after };
  const { code: before, value: filled } = bound("call.filled", context);
  return { before, after: [giveUpIf(`call.filled > ${filled}`, context), after] };
}

export function transformRules(node: RulesNode, input: string, context: ValueContext): Outcome {
  if (context.mode === "decode") {
    const inner = context.transform(node.inner, input, context);
    const { code, value } = applySteps(node, node.steps, inner.value, context);
    return { code: [inner.code, code], value };
  }
  const checks = checksOf(node, input, context);
  if (!checks) return plain(node, input, context);
  const { code, value } = context.transform(node.inner, input, context);
  return { code: [checks.before, code, checks.after], value };
}
