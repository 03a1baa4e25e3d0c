import { objectUnder, type Node, type TaggedNode } from "@twoway/core/internal";
import { taggedCasesOf } from "../../plans/tagged.js";
import type { Code } from "../../program/print.js";
import { quote, quoteKey } from "../../program/quote.js";
import {
  plainly,
  refusing,
  returning,
  throughFunction,
  type Outcome,
  type ValueContext,
} from "../../transform/context.js";
import { caseOf, switchOnCase } from "./pick-member.js";

/** A member gets the object without the tag, which needs no copy where it would drop the tag anyway. */
function decodeMember(node: TaggedNode, member: Node, context: ValueContext): Code {
  if (objectUnder(member)?.settings.unknownKeys === "drop")
    return returning(member, "value", context);
  const rest = `${context.program.helper("withoutKey")}(value, ${quote(node.key)})`;
  return [`const rest = ${rest};`, returning(member, "rest", context)];
}

function decodeTagged(node: TaggedNode, context: ValueContext): Code {
  const { program } = context;
  return [
    `if (${program.helper("isObject")}(value)) {`,
    `switch (${program.helper("getOwn")}(value, ${quote(node.key)})) {`,
    [...node.members].map(([tag, member]) => [
      `case ${quote(tag)}: {`,
      decodeMember(node, member, context),
      "}",
    ]),
    node.versions && ["case undefined: break;", "default: {", refusing(context), "}"],
    "}",
    "}",
    node.otherwise ? returning(node.otherwise, "value", context) : refusing(context),
  ];
}

function encodeTagged(node: TaggedNode, context: ValueContext): Code {
  return [
    switchOnCase(node, context),
    taggedCasesOf(node).map((taggedCase) => {
      const { tag, member } = taggedCase;
      const { code, value } = context.transform(member, "value", context);
      const bare = tag === undefined || context.mode === "validate";
      const wire = bare ? value : `{ ${quoteKey(node.key)}: ${quote(tag)}, ...${value} }`;
      return [caseOf(taggedCase), code, `return ${wire};`, "}"];
    }),
    "}",
    `return ${plainly(node, "value", context)};`,
  ];
}

export function transformTagged(node: TaggedNode, input: string, outer: ValueContext): Outcome {
  const body = outer.mode === "decode" ? decodeTagged : encodeTagged;
  return throughFunction(node, input, outer, (context) => body(node, context));
}
