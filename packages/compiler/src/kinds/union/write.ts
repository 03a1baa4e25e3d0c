import type { UnionNode } from "@twoway/core/internal";
import { writePlainly, writeThrough, type WriteContext } from "../../write/context.js";
import { pickMember } from "./pick-member.js";

export function writeUnion(node: UnionNode, input: string, outer: WriteContext): void {
  writeThrough(node, "writeUnion", input, outer, (context) => {
    const { out } = context;
    out.flow(`switch (${pickMember(node, context)}) {`);
    node.members.forEach((member, index) => {
      out.flow(`case ${index}: {`);
      context.write(member, "value", context);
      out.flow(["return at;", "}"]);
    });
    out.flow("}");
    writePlainly(node, "value", context);
  });
}
