import { objectUnder, type TaggedNode } from "@twoway/core/internal";
import { writesAsDeclared } from "../../plans/objects.js";
import { taggedCasesOf } from "../../plans/tagged.js";
import { writePlainly, writeThrough, type WriteContext } from "../../write/context.js";
import { caseOf, switchOnCase } from "./pick-member.js";

export function writeTagged(node: TaggedNode, input: string, outer: WriteContext): void {
  writeThrough(node, "writeTagged", input, outer, (context) => {
    const { out } = context;
    out.flow(switchOnCase(node, context));
    for (const taggedCase of taggedCasesOf(node)) {
      const { tag, member } = taggedCase;
      if (tag !== undefined && !writesAsDeclared(objectUnder(member))) continue;
      out.flow(caseOf(taggedCase));
      if (tag === undefined) context.write(member, "value", context);
      else {
        out.text(`{${JSON.stringify(node.key)}:${JSON.stringify(tag)},`);
        context.write(member, "value", { ...context, spread: true });
        out.close("}", true);
      }
      out.flow(["return at;", "}"]);
    }
    out.flow("}");
    writePlainly(node, "value", context);
  });
}
