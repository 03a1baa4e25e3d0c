// Messages for changes to an object. A change has the same message in both directions.
import { quote } from "@twoway/core/internal";
import { valueOfDefault } from "../callbacks/default-value.js";
import { aliasesOf, memberAt, type ShapeMember, type ObjectShape } from "../shape/shape.js";
import { sameDefault } from "./same-parts.js";
import { harmlessChange, type SuspectedBreak } from "./suspected-break.js";

function inOrder<T>(writer: T, reader: T, backward: boolean): [before: T, after: T] {
  return backward ? [writer, reader] : [reader, writer];
}

function presenceOf({ field, required, requiredWith }: ShapeMember): string {
  if (field?.default) return "a field with a default";
  if (requiredWith) return "a field of an optional inline object";
  return required ? "a required field" : "an optional field";
}

const membersByName = /*#__PURE__*/ new WeakMap<
  readonly ShapeMember[],
  Map<unknown, ShapeMember>
>();

/** The first member that holds this property. */
export function memberNamed({ members }: ObjectShape, name: string): ShapeMember | undefined {
  let index = membersByName.get(members);
  if (!index) {
    const entries = members.map((member) => [member.field?.name, member] as const);
    membersByName.set(members, (index = new Map(entries.reverse())));
  }
  return index.get(name);
}

/** The member on the other side that holds the same property under another key. */
function counterpart(
  { field }: ShapeMember,
  own: ObjectShape,
  other: ObjectShape,
): ShapeMember | undefined {
  const twin = field && memberNamed(other, field.name);
  return twin && memberAt(own, twin.keys[0])?.keys[0] !== twin.keys[0] ? twin : undefined;
}

export function renameMessage(written: string, read: string, backward: boolean): string {
  const [before, after] = inOrder(written, read, backward);
  return `the key ${quote(before)} was renamed to ${quote(after)}`;
}

function oneSidedMessage(
  member: ShapeMember,
  own: ObjectShape,
  other: ObjectShape,
  added: boolean,
): string {
  const twin = counterpart(member, own, other);
  if (!twin) return `${presenceOf(member)} was ${added ? "added" : "removed"}`;
  return renameMessage(twin.keys[0], member.keys[0], added);
}

/** For a member of the reader's that the writer may leave out. */
export function presenceMessage(
  member: ShapeMember,
  writer: ObjectShape,
  reader: ObjectShape,
  backward: boolean,
): { key: string; message: string } {
  const [key] = member.keys;
  const own = memberAt(writer, key);
  if (!own) return { key, message: oneSidedMessage(member, reader, writer, backward) };
  const [before, after] = inOrder(own, member, backward).map(presenceOf);
  return { key, message: `was ${before}, is now ${after}` };
}

/** For a key that only one side declares. */
export function restMessage(
  key: string,
  writer: ObjectShape,
  reader: ObjectShape,
  backward: boolean,
): string {
  const [written, read] = [memberAt(writer, key), memberAt(reader, key)];
  if (read) return oneSidedMessage(read, reader, writer, backward);
  if (written) return oneSidedMessage(written, writer, reader, !backward);
  return `the key is ${backward ? "no longer" : "now"} allowed`;
}

export function unknownKeysMessage(
  writer: ObjectShape,
  reader: ObjectShape,
  backward: boolean,
): string {
  const done = { drop: "dropped", warn: "dropped with a warning", reject: "refused", keep: "kept" };
  const [before, after] = inOrder(writer, reader, backward).map(({ unknownKeys }) =>
    unknownKeys ? done[unknownKeys] : "the entries of a record",
  );
  return `unknown keys were ${before}, and are now ${after}`;
}

/** The harmless changes to a member that is present whenever the reader needs it. */
export function harmlessMemberChanges(
  member: ShapeMember,
  writer: ObjectShape,
  reader: ObjectShape,
  backward: boolean,
): SuspectedBreak[] {
  const { key, message } = presenceMessage(member, writer, reader, backward);
  const own = memberAt(writer, key);
  if (!own) return writer.unknownKeys ? [harmlessChange(message, [key])] : [];
  if (!own.field || !member.field) return [];
  const [before, after] = inOrder(own.field, member.field, backward);
  const messages: string[] = [];
  if (before.optional !== after.optional || !before.default !== !after.default)
    messages.push(message);
  else if (!sameDefault(before.default, before.codec, after.default, after.codec))
    messages.push(
      [before, after].every(
        ({ default: filler, codec }) =>
          filler && typeof valueOfDefault(filler, codec) === "function",
      )
        ? "the default has another function, or one that uses outside variables"
        : "the default changed",
    );
  for (const [from, to, what] of [
    [before, after, "removed"],
    [after, before, "added"],
  ] as const) {
    const oneSided = aliasesOf(from).filter((alias) => !aliasesOf(to).includes(alias));
    messages.push(...oneSided.map((alias) => `the alias ${quote(alias)} was ${what}`));
  }
  return messages.map((one) => harmlessChange(one, [key]));
}
