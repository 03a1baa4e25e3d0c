import { OBJECT, objectUnder, wireTypes, type Node, type TaggedNode } from "@twoway/core/internal";

/** One member of a `tagged` codec, as the writer sees it. The `otherwise` member has no tag. */
export interface TaggedCase {
  /** What selects this case: the tag that `tagOf` gives, or else the member's index among the children. */
  readonly label: string | number | undefined;
  readonly tag: string | number | undefined;
  readonly member: Node;
}

/** Whether the member's own wire value can never have the tag's key. */
function leavesKeyFree(node: TaggedNode, { tag, member }: TaggedCase): boolean {
  const object = objectUnder(member);
  if (!object) return tag === undefined && !(wireTypes(member, "encode") & OBJECT);
  return object.settings.unknownKeys !== "keep" && !object.layout().byWireKey.has(node.key);
}

/** The cases that need no further check. The plain path writes any other. */
export function taggedCasesOf(node: TaggedNode): TaggedCase[] {
  if (node.versions) {
    const { written } = node.versions;
    const only = { label: written, tag: written, member: node.members.get(written)! };
    return leavesKeyFree(node, only) ? [only] : [];
  }
  const all: TaggedCase[] = [...node.members].map(([tag, member]) => ({ label: tag, tag, member }));
  if (node.otherwise) all.push({ label: undefined, tag: undefined, member: node.otherwise });
  const taggedCases = node.tagOf
    ? all
    : node.children().flatMap((member, index) => {
        const [taggedCase, other] = all.filter((each) => each.member === member);
        return taggedCase && !other ? { ...taggedCase, label: index } : [];
      });
  return taggedCases.filter((taggedCase) => leavesKeyFree(node, taggedCase));
}
