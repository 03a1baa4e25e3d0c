import type { ArrayNode, Node } from "@twoway/core/internal";
import { inside } from "../../transform/context.js";
import { writeThrough, type WriteContext } from "../../write/context.js";
import { eachItem, enteringArray } from "./transform.js";

/** A loop that writes the items from `start` on, each with a comma after it. */
export function writeItems(item: Node, start: number, context: WriteContext): void {
  context.out.flow(eachItem(start));
  context.write(item, "item", inside(context));
  context.out.endItem();
  context.out.flow("}");
}

export function writeArray(node: ArrayNode, input: string, outer: WriteContext): void {
  outer.out.text("[");
  writeThrough(node, "writeItems", input, outer, (context) => {
    context.out.check(enteringArray(context));
    writeItems(node.item, 0, context);
    context.out.close("]", false);
  });
}
