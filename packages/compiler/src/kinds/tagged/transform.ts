import { objectUnder, type Node, type TaggedNode } from "@twoway/core/internal";
import { waysOf } from "../../plans/tagged.js";
import type { Code } from "../../program/print.js";
import { quote, quoteKey } from "../../program/quote.js";
import {
  plainly,
  refusing,
  returning,
  throughFunction,
  type Outcome,
  type Site,
} from "../../transform/site.js";
import { caseOf, switchOnWay } from "./pick-member.js";

/** A member gets the object without the tag, which needs no copy where it would drop the tag anyway. */
function decodeMember(node: TaggedNode, member: Node, site: Site): Code {
  if (objectUnder(member)?.settings.unknownKeys === "drop") return returning(member, "value", site);
  const rest = `${site.program.helper("withoutKey")}(value, ${quote(node.key)})`;
  return [`const rest = ${rest};`, returning(member, "rest", site)];
}

function decodeTagged(node: TaggedNode, site: Site): Code {
  const { program } = site;
  return [
    `if (${program.helper("isObject")}(value)) {`,
    `switch (${program.helper("getOwn")}(value, ${quote(node.key)})) {`,
    [...node.members].map(([tag, member]) => [
      `case ${quote(tag)}: {`,
      decodeMember(node, member, site),
      "}",
    ]),
    "}",
    "}",
    node.otherwise ? returning(node.otherwise, "value", site) : refusing(site),
  ];
}

function encodeTagged(node: TaggedNode, site: Site): Code {
  return [
    switchOnWay(node, site),
    waysOf(node).map((way) => {
      const { tag, member } = way;
      const { code, value } = site.transform(member, "value", site);
      const bare = tag === undefined || site.mode === "validate";
      const wire = bare ? value : `{ ${quoteKey(node.key)}: ${quote(tag)}, ...${value} }`;
      return [caseOf(way), code, `return ${wire};`, "}"];
    }),
    "}",
    `return ${plainly(node, "value", site)};`,
  ];
}

export function transformTagged(node: TaggedNode, input: string, outer: Site): Outcome {
  const body = outer.mode === "decode" ? decodeTagged : encodeTagged;
  return throughFunction(node, input, outer, (site) => body(node, site));
}
