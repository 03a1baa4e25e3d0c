import type { RulesNode } from "@twoway/core/internal";
import { runsOnBroken } from "../../plans/rules.js";
import type { Code } from "../../program/print.js";
import { callPlain, GIVE_UP, readThen, unlessNoted, type ReadContext } from "../../read/context.js";

/** Checks and tidies the value that the target holds. */
export function applyRules(node: RulesNode, { program, target }: ReadContext, depth: string): Code {
  return node.steps.map((step, index) => {
    const member = (name: string): string => program.reference(node, "steps", index, name);
    if (step.test) return `if (!${member("test")}(${target})) ${GIVE_UP}`;
    if (step.tidy) return `${target} = ${member("tidy")}(${target});`;
    return `${target} = ${callPlain(program, member("apply"), target, depth, program.reference(node))};`;
  });
}

export function readRuled(node: RulesNode, context: ReadContext): Code {
  const rules = applyRules(node, context, "depth");
  if (!runsOnBroken(node)) return readThen(node.inner, rules, context);
  return [unlessNoted("lastIssue", context.read(node.inner, context), context), rules];
}
