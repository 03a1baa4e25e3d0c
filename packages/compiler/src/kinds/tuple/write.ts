import type { TupleNode } from "@twoway/core/internal";
import { inside } from "../../transform/site.js";
import { writeThrough, type WriteSite } from "../../write/site.js";
import { writeItems } from "../array/write.js";
import { enteringTuple } from "./transform.js";

export function writeTuple(node: TupleNode, input: string, outer: WriteSite): void {
  const { items, rest } = node;
  outer.out.text("[");
  writeThrough(node, "writeTuple", input, outer, (site) => {
    const { out } = site;
    out.check(enteringTuple(node, site));
    items.forEach((codec, index) => {
      const item = site.program.name("item");
      out.check(`const ${item} = value[${index}];`);
      site.write(codec, item, inside(site));
      out.text(",");
    });
    if (rest) writeItems(rest, items.length, site);
    out.close("]", items.length > 0);
  });
}
