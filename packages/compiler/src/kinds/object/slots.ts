// An object as the reader sees it: a flat list of the members that it reads, each with a variable.
import { wireKeysOf, type ObjectNode, type ResolvedField } from "@twoway/core/internal";
import { hasConstantDefault } from "../../plans/objects.js";
import { wrappersOf } from "../../plans/wrappers.js";
import { callPlain, type ReadProgram } from "../../read/context.js";

export interface FieldVariable {
  /** The object that declares it: the one being read, or one that is inline in it. */
  readonly owner: ObjectNode;
  readonly index: number;
  readonly field: ResolvedField;
  /** Holds the value, or `ABSENT`. */
  readonly variable: string;
  /** The members of an inline field. */
  readonly inside: readonly FieldVariable[] | undefined;
}

export interface Slot {
  /** The first is the one that is expected. */
  readonly keys: readonly string[];
  readonly variable: string;
  /** None for the key of a `tagged` codec, which is only passed over. */
  readonly member: FieldVariable | undefined;
}

/** `variable` is asked for each member that is not inline, in order, and `local` for the others. */
export function membersOf(
  owner: ObjectNode,
  variable: () => string,
  local: () => string,
): FieldVariable[] {
  return owner.layout().fields.map((field, index) => {
    const inner = field.inline && (wrappersOf(field.codec).at(-1) as ObjectNode);
    const inside = inner && membersOf(inner, variable, local);
    return { owner, index, field, inside, variable: inside ? local() : variable() };
  });
}

export function slotsOf(members: readonly FieldVariable[]): Slot[] {
  return members.flatMap((member) =>
    member.inside
      ? slotsOf(member.inside)
      : [{ keys: [...wireKeysOf(member.field)], variable: member.variable, member }],
  );
}

/** An expression for a fresh default of a field that has one. */
export function defaultOf(
  { owner, index, field }: FieldVariable,
  program: ReadProgram,
  depth: string,
): string {
  const reference = (...members: string[]): string =>
    program.reference(owner, "layout", "fields", index, ...members);
  if (hasConstantDefault(field)) return reference("default", "value");
  return callPlain(program, reference("default", "typed"), reference("codec"), depth);
}
