import { OBJECT, objectUnder, wireTypes, type Node, type TaggedNode } from "@twoway/core/internal";

/** One way for a `tagged` codec to write a value. `otherwise` has no tag. */
export interface Way {
  /** What leads here: the tag that `tagOf` gives, or else the member's index among the children. */
  readonly label: string | number | undefined;
  readonly tag: string | undefined;
  readonly member: Node;
}

/** Whether the member's own wire value can never have the tag's key. */
function leavesKeyFree(node: TaggedNode, { tag, member }: Way): boolean {
  const object = objectUnder(member);
  if (!object) return tag === undefined && !(wireTypes(member, "encode") & OBJECT);
  return object.settings.unknownKeys !== "keep" && !object.layout().byWireKey.has(node.key);
}

/** The ways that need no further check. Any other is for the plain path. */
export function waysOf(node: TaggedNode): Way[] {
  const all: Way[] = [...node.members].map(([tag, member]) => ({ label: tag, tag, member }));
  if (node.otherwise) all.push({ label: undefined, tag: undefined, member: node.otherwise });
  const ways = node.tagOf
    ? all
    : node.children().flatMap((member, index) => {
        const [way, other] = all.filter((each) => each.member === member);
        return way && !other ? { ...way, label: index } : [];
      });
  return ways.filter((way) => leavesKeyFree(node, way));
}
