import { objectUnder, type TaggedNode } from "@twoway/core/internal";
import { writesAsDeclared } from "../../plans/objects.js";
import { waysOf } from "../../plans/tagged.js";
import { writePlainly, writeThrough, type WriteSite } from "../../write/site.js";
import { caseOf, switchOnWay } from "./pick-member.js";

export function writeTagged(node: TaggedNode, input: string, outer: WriteSite): void {
  writeThrough(node, "writeTagged", input, outer, (site) => {
    const { out } = site;
    out.flow(switchOnWay(node, site));
    for (const way of waysOf(node)) {
      const { tag, member } = way;
      if (tag !== undefined && !writesAsDeclared(objectUnder(member))) continue;
      out.flow(caseOf(way));
      if (tag === undefined) site.write(member, "value", site);
      else {
        out.text(`{${JSON.stringify(node.key)}:${JSON.stringify(tag)},`);
        site.write(member, "value", { ...site, spread: true });
        out.close("}", true);
      }
      out.flow(["return at;", "}"]);
    }
    out.flow("}");
    writePlainly(node, "value", site);
  });
}
