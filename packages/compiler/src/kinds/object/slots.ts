// An object as the reader sees it: a flat list of the members that it reads, each with a variable.
import {
  isCheckedAtOnce,
  wireKeysOf,
  type Node,
  type ObjectNode,
  type ResolvedField,
} from "@twoway/core/internal";
import { callPlain, type ReadProgram } from "../../read/place.js";

export interface Member {
  /** The object that declares it: the one being read, or one that is inline in it. */
  readonly owner: ObjectNode;
  readonly index: number;
  readonly field: ResolvedField;
  /** Holds the value, or `ABSENT`. */
  readonly variable: string;
  /** The members of an inline field. */
  readonly inside: readonly Member[] | undefined;
}

export interface Slot {
  /** The first is the one that is expected. */
  readonly keys: readonly string[];
  readonly variable: string;
  /** None for the key of a `tagged` codec, which is only passed over. */
  readonly member: Member | undefined;
}

/** The codecs from `codec` down to the first that does not just hand an object on to another. */
export function wrappersOf(codec: Node): Node[] {
  const chain = [codec];
  // The bound ends a `lazy` that leads nowhere.
  for (let node = codec; chain.length < 100; chain.push(node)) {
    if (node.kind === "lazy") node = node.target();
    else if (node.kind === "convert") node = node.base;
    else if ("inner" in node && node.kind !== "quoted") node = node.inner;
    else break;
  }
  return chain;
}

/** `variable` is asked for each member that is not inline, in order, and `local` for the others. */
export function membersOf(
  owner: ObjectNode,
  variable: () => string,
  local: () => string,
): Member[] {
  return owner.layout().fields.map((field, index) => {
    const inner = field.inline && (wrappersOf(field.codec).at(-1) as ObjectNode);
    const inside = inner && membersOf(inner, variable, local);
    return { owner, index, field, inside, variable: inside ? local() : variable() };
  });
}

/** Whether the object is refused without this member's key. */
export const isRequired = ({ field }: Pick<Member, "field">): boolean =>
  !field.optional && !field.default && !field.inline;

export function slotsOf(members: readonly Member[]): Slot[] {
  return members.flatMap((member) =>
    member.inside
      ? slotsOf(member.inside)
      : [{ keys: [...wireKeysOf(member.field)], variable: member.variable, member }],
  );
}

/** An expression for a fresh default of a field that has one. */
export function defaultOf(
  { owner, index, field }: Member,
  program: ReadProgram,
  depth: string,
): string {
  const reference = (...members: string[]): string =>
    program.reference(owner, "layout", "fields", index, ...members);
  const value = field.default?.value;
  if (Object(value) !== value && isCheckedAtOnce(field.codec)) return reference("default", "value");
  return callPlain(program, reference("default", "typed"), reference("codec"), depth);
}
