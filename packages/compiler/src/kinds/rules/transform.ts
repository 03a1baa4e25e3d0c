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
  type Site,
} from "../../transform/site.js";

function applySteps(node: RulesNode, steps: readonly Step[], input: string, site: Site): Outcome {
  const { program } = site;
  const value = program.name("checked");
  const code = steps.map((step) => {
    const member = (name: keyof Step): string =>
      program.reference(node, "steps", node.steps.indexOf(step), name);
    if (step.test) return refuseIf(`!${member("test")}(${value})`, site);
    if (step.tidy) return `${value} = ${member("tidy")}(${value});`;
    return `${value} = ${plainCall(member("apply"), value, site, program.reference(node))};`;
  });
  return { code: [`let ${value} = ${input};`, code], value };
}

/** What stands before and after the code that encodes a typed value, to hold it to its rules. */
export interface Checks {
  readonly before: Code;
  readonly after: Code;
}

/** Gives nothing where the rules need the plain path. */
export function checksOf(node: RulesNode, input: string, site: Site): Checks | undefined {
  const checks = typedChecksOf(node, site.mode === "validate");
  if (!checks) return undefined;
  const after = checks.steps.length > 0 && applySteps(node, checks.steps, input, site).code;
  if (!checks.watchesDefaults) return { before: undefined, after };
  const { code: before, value: filled } = bound("call.filled", site);
  return { before, after: [giveUpIf(`call.filled > ${filled}`, site), after] };
}

export function transformRules(node: RulesNode, input: string, site: Site): Outcome {
  if (site.mode === "decode") {
    const inner = site.transform(node.inner, input, site);
    const { code, value } = applySteps(node, node.steps, inner.value, site);
    return { code: [inner.code, code], value };
  }
  const checks = checksOf(node, input, site);
  if (!checks) return plain(node, input, site);
  const { code, value } = site.transform(node.inner, input, site);
  return { code: [checks.before, code, checks.after], value };
}
