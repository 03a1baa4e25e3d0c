// Which member of a `tagged` codec writes a typed value.
import { OBJECT, wireTypes, type Node, type TaggedNode } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import { quote } from "../../program/quote.js";
import { runAt, type Site } from "../../transform/site.js";
import { objectUnder } from "../object/shape.js";

/** One way of writing a value. `otherwise` has no tag. */
export interface Branch {
  /** The line that opens its case. */
  readonly label: string;
  readonly tag: string | undefined;
  readonly member: Node;
}

export interface Dispatch {
  /** The line that opens the switch. What no branch takes is for the plain path. */
  readonly opening: Code;
  readonly branches: readonly Branch[];
}

/** Whether the member's own wire value can never have the tag's key. */
function leavesKeyFree(node: TaggedNode, { tag, member }: Branch): boolean {
  const object = objectUnder(member);
  if (!object) return tag === undefined && !(wireTypes(member, "encode") & OBJECT);
  return object.settings.unknownKeys !== "keep" && !object.layout().byWireKey.has(node.key);
}

export function dispatchOf(node: TaggedNode, site: Site): Dispatch {
  const { program } = site;
  const ways: [string | undefined, Node][] = [...node.members];
  if (node.otherwise) ways.push([undefined, node.otherwise]);
  const self = program.reference(node);
  let subject: string;
  let branches: Branch[];
  if (node.tagOf) {
    subject = `call.accept(${program.helper("runCallback")}(${self}.tagOf, value, ${runAt(site)}, ${self}))`;
    branches = ways.map(([tag, member]) => ({ label: `case ${quote(tag)}: {`, tag, member }));
  } else {
    const all = program.constant("members", `${self}.children()`);
    subject = `${program.helper("soleIndex")}(${all}, ${program.helper("nearestClass")}(${all}, value))`;
    branches = node.children().flatMap((member, index) => {
      const [way, other] = ways.filter(([, codec]) => codec === member);
      return way && !other ? { label: `case ${index}: {`, tag: way[0], member } : [];
    });
  }
  return {
    opening: `switch (${subject}) {`,
    branches: branches.filter((branch) => leavesKeyFree(node, branch)),
  };
}
