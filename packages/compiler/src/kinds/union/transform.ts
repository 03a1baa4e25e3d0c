import type { Node, UnionNode } from "@twoway/core/internal";
import { firstTagOf } from "../../plans/pick-member.js";
import type { Code } from "../../program/print.js";
import {
  callOwn,
  plainly,
  returning,
  throughFunction,
  type Outcome,
  type ValueContext,
} from "../../transform/context.js";
import { pickMember } from "./pick-member.js";

/** A tag read from a value that is not an object may point to the wrong member. */
function validateMember(member: Node, context: ValueContext): Code {
  const { code, value } = callOwn(member, "validateMember", "value", context, (own) =>
    returning(member, "value", own),
  );
  const isGuess = `typeof value === "object" && value !== null && !${context.program.helper("isObject")}(value)`;
  return [code, `if (${value} === FAILED && ${isGuess}) break;`, `return ${value};`];
}

export function transformUnion(node: UnionNode, input: string, outer: ValueContext): Outcome {
  const guesses = outer.mode === "validate" && !!firstTagOf(node, "encode");
  return throughFunction(node, input, outer, (context) => [
    `switch (${pickMember(node, context)}) {`,
    node.members.map((member, index) => [
      `case ${index}: {`,
      guesses ? validateMember(member, context) : returning(member, "value", context),
      "}",
    ]),
    "}",
    `return ${plainly(node, "value", context)};`,
  ]);
}
