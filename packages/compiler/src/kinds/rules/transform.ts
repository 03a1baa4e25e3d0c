import { CALLBACK, DEFAULTS, traitsOf, type RulesNode, type Step } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import {
  bound,
  giveUpIf,
  plain,
  plainCall,
  type Outcome,
  type Site,
} from "../../transform/site.js";

function applySteps(node: RulesNode, steps: readonly Step[], input: string, site: Site): Outcome {
  const { program } = site;
  const value = program.name("checked");
  const code = steps.map((step) => {
    const member = (name: keyof Step): string =>
      program.reference(node, "steps", node.steps.indexOf(step), name);
    if (step.test) return giveUpIf(`!${member("test")}(${value})`, site);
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

/** Gives nothing where a callback must see the value with its defaults filled, as the plain path does. */
export function checksOf(node: RulesNode, input: string, site: Site): Checks | undefined {
  const steps = node.steps.filter((step) => !step.decodeOnly);
  const traits = steps.some((step) => step.complete) ? traitsOf(node.inner) : 0;
  if (traits & DEFAULTS && (site.mode !== "validate" || traits & CALLBACK)) return undefined;
  const after = steps.length > 0 && applySteps(node, steps, input, site).code;
  if (!(traits & CALLBACK)) return { before: undefined, after };
  // A callback may delegate to a codec with defaults that this one does not show.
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
