import type { RecordNode } from "@twoway/core/internal";
import { inside } from "../../transform/context.js";
import { writeThrough, type WriteContext } from "../../write/context.js";
import { eachMember } from "./transform.js";

export function writeRecord(node: RecordNode, input: string, outer: WriteContext): void {
  outer.out.text("{");
  writeThrough(node, "writeRecord", input, outer, (context) => {
    const { out } = context;
    out.flow(eachMember(node, context));
    out.text('"');
    out.helper("writeCharacters", "key");
    out.text('":');
    context.write(node.value, "item", inside(context));
    out.endItem();
    out.flow("}");
    out.close("}", false);
  });
}
