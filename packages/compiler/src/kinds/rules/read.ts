import type { RulesNode } from "@twoway/core/internal";
import { runsOnBroken } from "../../plans/rules.js";
import type { Code } from "../../program/print.js";
import { callPlain, GIVE_UP, readThen, unlessNoted, type Place } from "../../read/place.js";

/** Checks and tidies the value that the target holds. */
export function applyRules(node: RulesNode, { program, target }: Place, depth: string): Code {
  return node.steps.map((step, index) => {
    const member = (name: string): string => program.reference(node, "steps", index, name);
    if (step.test) return `if (!${member("test")}(${target})) ${GIVE_UP}`;
    if (step.tidy) return `${target} = ${member("tidy")}(${target});`;
    return `${target} = ${callPlain(program, member("apply"), target, depth, program.reference(node))};`;
  });
}

export function readRuled(node: RulesNode, place: Place): Code {
  const rules = applyRules(node, place, "depth");
  if (!runsOnBroken(node)) return readThen(node.inner, rules, place);
  return [unlessNoted("lastIssue", place.read(node.inner, place), place), rules];
}
