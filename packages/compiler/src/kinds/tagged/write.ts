import type { TaggedNode } from "@twoway/core/internal";
import { writePlainly, writeThrough, type WriteSite } from "../../write/site.js";
import { objectUnder } from "../object/shape.js";
import { writesAsDeclared } from "../object/write.js";
import { dispatchOf } from "./pick-member.js";

export function writeTagged(node: TaggedNode, input: string, outer: WriteSite): void {
  writeThrough(node, "writeTagged", input, outer, (site) => {
    const { out } = site;
    const { opening, branches } = dispatchOf(node, site);
    out.flow(opening);
    for (const { label, tag, member } of branches) {
      if (tag !== undefined && !writesAsDeclared(objectUnder(member))) continue;
      out.flow(label);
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
