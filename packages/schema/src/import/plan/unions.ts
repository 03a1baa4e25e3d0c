import {
  isSwitch,
  nullableNode,
  enumNode,
  never,
  nodeOf,
  unionNode,
  unwrap,
  type Choice,
  type Node,
  type Scalar,
  type UnionNode,
} from "@twoway/core/internal";
import { switchesIn } from "../../shape/tags.js";

/** An enum, and never a `literal`: a union refuses two members whose literals are alike. */
export function listNode(values: readonly Scalar[]): Node {
  const entries = [...new Set(values)].map((value) => ({ typed: value, wire: value }));
  return enumNode({ literal: false, entries, ignoreCase: false });
}

function isNull(node: Node): boolean {
  if (node.kind === "annotated") return isNull(node.inner);
  return node.kind === "enum" && node.entries.every((entry) => entry.wire === null);
}

/** The plainest codec that takes what any of some codecs takes. */
export function oneOfNodes(nodes: readonly Node[], ordered = false): Node {
  const members = [...new Set(nodes)].filter((node) => node.kind !== "never");
  const others = members.filter((member) => !isNull(member));
  const [first = members[0] ?? nodeOf(never, "never")] = others;
  const node = others.length > 1 ? unionNode(others, undefined, ordered) : first;
  return others.length && others.length < members.length ? nullableNode(node) : node;
}

function membersIn(choice: Choice): Node[] {
  if (!isSwitch(choice)) return [...choice];
  return [...choice.cases.values(), choice.absent, choice.unlisted].flatMap(membersIn);
}

function refusesKey(member: Node, [key = ""]: readonly string[]): boolean {
  const node = unwrap(member);
  return (
    node.kind === "object" && node.settings.unknownKeys === "reject" && !node.declared.has(key)
  );
}

/**
 * Whether a union accepts all that its members accept. It does not if a listed tag routes an object
 * away from a member that accepts any tag. Every `lazy` in it must be ready.
 */
export function acceptsAllMembers(union: UnionNode): boolean {
  return switchesIn(union.choice("decode")).every(({ unlisted, path }) =>
    membersIn(unlisted).every((member) => refusesKey(member, path)),
  );
}
