import type { UnionNode } from "@twoway/core/internal";
import {
  plainly,
  returning,
  throughFunction,
  type Outcome,
  type Site,
} from "../../transform/site.js";
import { pickMember } from "./pick-member.js";

export function transformUnion(node: UnionNode, input: string, outer: Site): Outcome {
  return throughFunction(node, input, outer, (site) => [
    `switch (${pickMember(node, site)}) {`,
    node.members.map((member, index) => [
      `case ${index}: {`,
      returning(member, "value", site),
      "}",
    ]),
    "}",
    `return ${plainly(node, "value", site)};`,
  ]);
}
