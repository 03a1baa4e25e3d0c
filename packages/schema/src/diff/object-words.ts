// The words for changes to an object. Each change has the same words from both of its sides.
import { quote } from "@twoway/core/internal";
import { aliasesOf, memberAt, type Member, type ObjectShape } from "../shape/shape.js";
import { sameDefault } from "./same-parts.js";
import { mention, type Doubt } from "./doubt.js";

function inOrder<T>(writer: T, reader: T, backward: boolean): [before: T, after: T] {
  return backward ? [writer, reader] : [reader, writer];
}

function presenceOf({ field, required, requiredWith }: Member): string {
  if (field?.default) return "a field with a default";
  if (requiredWith) return "a field of an optional inline object";
  return required ? "a required field" : "an optional field";
}

const membersByName = /*#__PURE__*/ new WeakMap<readonly Member[], Map<unknown, Member>>();

/** The first member that holds this property. */
export function memberNamed({ members }: ObjectShape, name: string): Member | undefined {
  let index = membersByName.get(members);
  if (!index) {
    const entries = members.map((member) => [member.field?.name, member] as const);
    membersByName.set(members, (index = new Map(entries.reverse())));
  }
  return index.get(name);
}

/** The member on the other side that holds the same property under another key. */
function counterpart({ field }: Member, own: ObjectShape, other: ObjectShape): Member | undefined {
  const twin = field && memberNamed(other, field.name);
  return twin && memberAt(own, twin.keys[0])?.keys[0] !== twin.keys[0] ? twin : undefined;
}

export function renameWords(written: string, read: string, backward: boolean): string {
  const [before, after] = inOrder(written, read, backward);
  return `the key ${quote(before)} was renamed to ${quote(after)}`;
}

function loneWords(member: Member, own: ObjectShape, other: ObjectShape, added: boolean): string {
  const twin = counterpart(member, own, other);
  if (!twin) return `${presenceOf(member)} was ${added ? "added" : "removed"}`;
  return renameWords(twin.keys[0], member.keys[0], added);
}

/** For a member of the reader's that the writer may leave out. */
export function presenceWords(
  member: Member,
  writer: ObjectShape,
  reader: ObjectShape,
  backward: boolean,
): { key: string; message: string } {
  const [key] = member.keys;
  const own = memberAt(writer, key);
  if (!own) return { key, message: loneWords(member, reader, writer, backward) };
  const [before, after] = inOrder(own, member, backward).map(presenceOf);
  return { key, message: `was ${before}, is now ${after}` };
}

/** For a key that only one side declares. */
export function restWords(
  key: string,
  writer: ObjectShape,
  reader: ObjectShape,
  backward: boolean,
): string {
  const [written, read] = [memberAt(writer, key), memberAt(reader, key)];
  if (read) return loneWords(read, reader, writer, backward);
  if (written) return loneWords(written, writer, reader, !backward);
  return `the key is ${backward ? "no longer" : "now"} allowed`;
}

export function unknownKeysWords(
  writer: ObjectShape,
  reader: ObjectShape,
  backward: boolean,
): string {
  const done = { drop: "dropped", reject: "refused", keep: "kept" };
  const [before, after] = inOrder(writer, reader, backward).map(({ unknownKeys }) =>
    unknownKeys ? done[unknownKeys] : "the entries of a record",
  );
  return `unknown keys were ${before}, and are now ${after}`;
}

/** What has changed about a member whose presence is no trouble to the reader. */
export function memberMentions(
  member: Member,
  writer: ObjectShape,
  reader: ObjectShape,
  backward: boolean,
): Doubt[] {
  const { key, message } = presenceWords(member, writer, reader, backward);
  const own = memberAt(writer, key);
  if (!own) return writer.unknownKeys ? [mention(message, [key])] : [];
  if (!own.field || !member.field) return [];
  const [before, after] = inOrder(own.field, member.field, backward);
  const messages: string[] = [];
  if (before.optional !== after.optional || !before.default !== !after.default)
    messages.push(message);
  else if (!sameDefault(before.default, before.codec, after.default, after.codec))
    messages.push(
      [before, after].every((field) => typeof field.default?.value === "function")
        ? "the default has another function, or one that uses outside variables"
        : "the default changed",
    );
  for (const [from, to, what] of [
    [before, after, "removed"],
    [after, before, "added"],
  ] as const) {
    const lone = aliasesOf(from).filter((alias) => !aliasesOf(to).includes(alias));
    messages.push(...lone.map((alias) => `the alias ${quote(alias)} was ${what}`));
  }
  return messages.map((one) => mention(one, [key]));
}
