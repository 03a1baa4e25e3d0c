// Which member of a union takes a value, as far as one can tell without trying the members.
import {
  isSwitch,
  OBJECT,
  objectUnder,
  unwrap,
  type Direction,
  type Node,
  type Scalar,
  type UnionNode,
} from "@twoway/core/internal";
import { listingOf, membersTaking } from "./listings.js";

/** Whether a member fits only objects that have this very key, so that it checks the tag again. */
function requiresKey(member: Node, key: string, direction: Direction): boolean {
  const decoding = direction === "decode";
  const codec = unwrap(member);
  const readsValue =
    decoding || codec.kind === "object" || (codec.kind === "convert" && codec.conversion.Class);
  const fields = (readsValue && objectUnder(member)?.layout().fields) || [];
  const field = fields.find(({ name, wireName }) => (decoding ? wireName : name) === key);
  return !!field && !field.optional && !field.default && !field.inline && !field.marks.aliases;
}

/** The members that one key of an object names. */
export interface FirstTag {
  readonly key: string;
  readonly members: ReadonlyMap<Scalar, Node>;
}

/** The tag is read with no check that it is an own property. That is slow, and the member checks it anyway. */
export function firstTagOf(node: UnionNode, direction: Direction): FirstTag | undefined {
  const choice = node.choice(direction);
  if (!isSwitch(choice) || choice.path.length !== 1) return undefined;
  const key = choice.path[0]!;
  const members = new Map<Scalar, Node>();
  for (const [tag, next] of choice.cases) {
    const [member, other] = isSwitch(next) ? [] : next;
    if (member && !other && requiresKey(member, key, direction)) members.set(tag, member);
  }
  return members.size ? { key, members } : undefined;
}

/** The one member that can take an object, in a union with no tags. */
export function soleObjectMember(node: UnionNode, direction: Direction): Node | undefined {
  const choice = node.choice(direction);
  const [only, other] = isSwitch(choice) ? [] : membersTaking(choice, direction, OBJECT);
  return other ? undefined : only;
}

/** The members for values of one type other than objects. The first that fits wins. */
export interface Candidates {
  /** Members that come first, with the values that their enums list. */
  readonly listed: readonly (readonly [member: Node, values: readonly Scalar[]])[];
  /** The member for any other value, where it is sure to fit or is the only one left. */
  readonly last: Node | undefined;
}

export function candidatesOf(node: UnionNode, direction: Direction, type: number): Candidates {
  const members = membersTaking(node.members, direction, type);
  const listed: [Node, Scalar[]][] = [];
  for (const member of members.slice(0, -1)) {
    const { entries, next } = listingOf(member, direction, type);
    if (next?.kind === "string") return { listed, last: member };
    const values = entries.map(({ wire, typed }) => (direction === "decode" ? wire : typed));
    if (values.length) listed.push([member, values]);
    if (next) return { listed, last: undefined };
  }
  return { listed, last: members.at(-1) };
}
