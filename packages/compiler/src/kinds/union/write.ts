import type { UnionNode } from "@twoway/core/internal";
import { writePlainly, writeThrough, type WriteSite } from "../../write/site.js";
import { pickMember } from "./pick-member.js";

export function writeUnion(node: UnionNode, input: string, outer: WriteSite): void {
  writeThrough(node, "writeUnion", input, outer, (site) => {
    const { out } = site;
    out.flow(`switch (${pickMember(node, site)}) {`);
    node.members.forEach((member, index) => {
      out.flow(`case ${index}: {`);
      site.write(member, "value", site);
      out.flow(["return at;", "}"]);
    });
    out.flow("}");
    writePlainly(node, "value", site);
  });
}
