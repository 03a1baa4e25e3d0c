import type { TupleNode } from "@twoway/core/internal";
import { inside } from "../../transform/context.js";
import { writeThrough, type WriteContext } from "../../write/context.js";
import { writeItems } from "../array/write.js";
import { enteringTuple } from "./transform.js";

export function writeTuple(node: TupleNode, input: string, outer: WriteContext): void {
  const { items, rest } = node;
  outer.out.text("[");
  writeThrough(node, "writeTuple", input, outer, (context) => {
    const { out } = context;
    out.check(enteringTuple(node, context));
    items.forEach((codec, index) => {
      const item = context.program.name("item");
      out.check(`const ${item} = value[${index}];`);
      context.write(codec, item, inside(context));
      out.text(",");
    });
    if (rest) writeItems(rest, items.length, context);
    out.close("]", items.length > 0);
  });
}
