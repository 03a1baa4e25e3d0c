import type { ArrayNode, Node } from "@twoway/core/internal";
import { inside } from "../../transform/site.js";
import { writeThrough, type WriteSite } from "../../write/site.js";
import { eachItem, enteringArray } from "./transform.js";

/** A loop that writes the items from `start` on, each with a comma after it. */
export function writeItems(item: Node, start: number, site: WriteSite): void {
  site.out.flow(eachItem(start));
  site.write(item, "item", inside(site));
  site.out.endItem();
  site.out.flow("}");
}

export function writeArray(node: ArrayNode, input: string, outer: WriteSite): void {
  outer.out.text("[");
  writeThrough(node, "writeItems", input, outer, (site) => {
    site.out.check(enteringArray(site));
    writeItems(node.item, 0, site);
    site.out.close("]", false);
  });
}
