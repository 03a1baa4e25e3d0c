// Which member of a union takes a value, as far as one can tell without trying the members.
import {
  isSwitch,
  OBJECT,
  objectUnder,
  unwrap,
  wireTypes,
  type Direction,
  type EnumNode,
  type Node,
  type Scalar,
  type UnionNode,
} from "@twoway/core/internal";
import { typedTypes } from "./typed-types.js";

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

/** The members that may take a value of one type, given as a bit of `wireTypeOf`. */
export function membersTaking(
  members: readonly Node[],
  direction: Direction,
  type: number,
): Node[] {
  return members.filter(
    (member) => (direction === "decode" ? wireTypes(member, direction) : typedTypes(member)) & type,
  );
}

/** The one member that can take an object, in a union with no tags. */
export function soleObjectMember(node: UnionNode, direction: Direction): Node | undefined {
  const choice = node.choice(direction);
  const [only, other] = isSwitch(choice) ? [] : membersTaking(choice, direction, OBJECT);
  return other ? undefined : only;
}

/** The members for values of one type other than objects. The first that fits wins. */
export interface Candidates {
  /** Enums that come first, with the values that they take. */
  readonly listed: readonly (readonly [member: EnumNode, values: readonly Scalar[]])[];
  /** The member for any other value, where only one is left. */
  readonly last: Node | undefined;
}

export function candidatesOf(node: UnionNode, direction: Direction, type: number): Candidates {
  const decoding = direction === "decode";
  const members = membersTaking(node.members, direction, type);
  const listed: [EnumNode, Scalar[]][] = [];
  for (const member of members.slice(0, -1)) {
    if (
      member.kind !== "enum" ||
      (decoding && (member.ignoreCase || member.fallback !== undefined))
    )
      return { listed, last: undefined };
    listed.push([member, member.entries.map(({ wire, typed }) => (decoding ? wire : typed))]);
  }
  return { listed, last: members.at(-1) };
}
