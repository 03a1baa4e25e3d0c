import type { RecordNode } from "@twoway/core/internal";
import { inside } from "../../transform/site.js";
import { writeThrough, type WriteSite } from "../../write/site.js";
import { eachMember } from "./transform.js";

export function writeRecord(node: RecordNode, input: string, outer: WriteSite): void {
  outer.out.text("{");
  writeThrough(node, "writeRecord", input, outer, (site) => {
    const { out } = site;
    out.flow(eachMember(node, site));
    out.text('"');
    out.helper("writeCharacters", "key");
    out.text('":');
    site.write(node.value, "item", inside(site));
    out.endItem();
    out.flow("}");
    out.close("}", false);
  });
}
