// The function that says which member of a union takes a value, for all jobs that take a value.
import {
  ARRAY,
  BOOLEAN,
  NULL,
  NUMBER,
  OTHER,
  STRING,
  type Node,
  type UnionNode,
} from "@twoway/core/internal";
import { candidatesOf, firstTagOf, soleObjectMember } from "../../plans/pick-member.js";
import type { Code } from "../../program/print.js";
import { quote } from "../../program/quote.js";
import { directionOf, type ValueContext } from "../../transform/context.js";
import { isAmong } from "../enum/transform.js";

function pickBody(node: UnionNode, context: ValueContext): Code {
  const { program } = context;
  const direction = directionOf(context);
  const pick = (member: Node | undefined): string =>
    `return ${member ? node.members.indexOf(member) : -1};`;
  const branch = (condition: string, type: number): Code => {
    const { listed, last } = candidatesOf(node, direction, type);
    const tests = listed.map(
      ([member, values]) => `if (${isAmong("value", values, context)}) ${pick(member)}`,
    );
    return (!!last || listed.length > 0) && [`if (${condition}) {`, tests, pick(last), "}"];
  };

  const tag = firstTagOf(node, direction);
  const sole = soleObjectMember(node, direction);
  const byTags = (): string =>
    `return ${program.helper("memberByTags")}(${program.reference(node)}, ${quote(direction)}, value, call);`;
  return [
    tag && [
      'if (typeof value === "object" && value !== null) {',
      `switch (value[${quote(tag.key)}]) {`,
      [...tag.members].map(([value, member]) => `case ${quote(value)}: ${pick(member)}`),
      "}",
      "}",
    ],
    branch('typeof value === "string"', STRING),
    branch('typeof value === "number"', NUMBER),
    branch('typeof value === "boolean"', BOOLEAN),
    branch("value === null", NULL),
    branch("Array.isArray(value)", ARRAY),
    `if (${program.helper("isObject")}(value)) ${sole ? pick(sole) : byTags()}`,
    branch('typeof value === "object" && value !== null && !Array.isArray(value)', OTHER),
    "return -1;",
  ];
}

/** An expression for the index of the member that takes `value`, or -1 where the plain path decides. */
export function pickMember(node: UnionNode, context: ValueContext): string {
  const name = context.program.functionFor(
    node,
    "pickMember",
    "value, call",
    () => pickBody(node, context),
    directionOf(context),
  );
  return `${name}(value, call)`;
}
