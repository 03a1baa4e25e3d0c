import type { Node, UnionNode } from "@twoway/core/internal";
import { firstTagOf } from "../../plans/pick-member.js";
import type { Code } from "../../program/print.js";
import {
  callOwn,
  plainly,
  returning,
  throughFunction,
  type Outcome,
  type Site,
} from "../../transform/site.js";
import { pickMember } from "./pick-member.js";

/** The tag of a value that is no object may have led to a member, while another one takes it. */
function validateMember(member: Node, site: Site): Code {
  const { code, value } = callOwn(member, "validateMember", "value", site, (own) =>
    returning(member, "value", own),
  );
  const isGuess = `typeof value === "object" && value !== null && !${site.program.helper("isObject")}(value)`;
  return [code, `if (${value} === FAILED && ${isGuess}) break;`, `return ${value};`];
}

export function transformUnion(node: UnionNode, input: string, outer: Site): Outcome {
  const guesses = outer.mode === "validate" && !!firstTagOf(node, "encode");
  return throughFunction(node, input, outer, (site) => [
    `switch (${pickMember(node, site)}) {`,
    node.members.map((member, index) => [
      `case ${index}: {`,
      guesses ? validateMember(member, site) : returning(member, "value", site),
      "}",
    ]),
    "}",
    `return ${plainly(node, "value", site)};`,
  ]);
}
