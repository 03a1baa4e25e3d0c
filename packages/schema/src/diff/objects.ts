import { quote } from "@twoway/core/internal";
import { addRest, makeObject, makeWire, roomFor } from "../sample/make-wire.js";
import type { Spot } from "../sample/spot.js";
import { admits } from "../shape/admits.js";
import { heightOf } from "../shape/height.js";
import { leavesOf } from "../shape/leaves.js";
import { memberAt } from "../shape/shape.js";
import type { Member, ObjectShape, Shape } from "../shape/shape.js";
import { objectWith } from "./accepted-keys.js";
import { doubt, mention, within, type Comparison, type Doubt } from "./doubt.js";
import { memberMentions, presenceWords, restWords, unknownKeysWords } from "./object-words.js";

const isWritten = (shape: Shape): boolean => heightOf(shape) < Infinity;

/** What the writer may write at a key. */
function writtenAt(writer: ObjectShape, key: string): Shape | undefined {
  const { rest, withheld } = writer;
  const free = rest && !withheld?.has(key) && admits(rest.key, key) !== false;
  const shape = memberAt(writer, key)?.shape ?? (free ? rest.value : undefined);
  return shape && isWritten(shape) ? shape : undefined;
}

/** All keys that may stand beside the members, where they can be listed. */
function listedKeys({ rest }: ObjectShape): string[] | undefined {
  const leaves = rest && isWritten(rest.value) ? leavesOf(rest.key) : [];
  const keys = leaves.flatMap((leaf) => (leaf.type === "value" ? String(leaf.value) : []));
  return keys.length === leaves.length ? keys : undefined;
}

/** Doubts about the number of keys have no message: the caller has the words for the whole. */
export function compareObjects(
  writer: ObjectShape,
  reader: ObjectShape,
  comparison: Comparison,
): Doubt[] {
  const { compare, backward } = comparison;
  const room = roomFor(writer);
  const doubts: Doubt[] = [];
  const holding = (spot: Spot, given: [string, unknown][]): unknown =>
    objectWith(writer, spot, given);

  /** A doubt that is shown by which keys are present. */
  function about(
    key: string,
    message: string,
    present: readonly string[],
    absent: readonly string[] = [],
  ): void {
    const make = (spot: Spot): unknown =>
      holding(spot, [
        ...present.map((one): [string, unknown] => [
          one,
          makeWire(writtenAt(writer, one)!, spot.child(one)),
        ]),
        ...absent.map((one): [string, unknown] => [one, undefined]),
      ]);
    doubts.push({ ...doubt(message, writer, reader, make), path: [key] });
  }

  function compareValues(key: string, written: Shape, read: Shape): void {
    const wrap = (value: unknown, spot: Spot): unknown => holding(spot, [[key, value]]);
    const inner = compare(written, read);
    // Where only one side declares the key, the change is that, and not what the two make of it.
    const lone = memberAt(writer, key)
      ? !memberAt(reader, key) && reader.unknownKeys
      : writer.unknownKeys;
    const message = lone && restWords(key, writer, reader, backward);
    const lifted = within(inner, [key], (spot) => spot.child(key), wrap);
    doubts.push(...(message ? lifted.map((one) => ({ ...one, path: [key], message })) : lifted));
  }

  function compareMember(member: Member): void {
    const { keys, required, requiredWith = [] } = member;
    const written = keys.filter((key) => writtenAt(writer, key));
    const own = keys.flatMap((key) => memberAt(writer, key) ?? []);
    for (const key of written) compareValues(key, writtenAt(writer, key)!, member.shape);
    const [first = ""] = written;
    const rival = written.find(
      (key) => key !== first && !memberAt(writer, first)?.keys.includes(key),
    );
    if (rival !== undefined) {
      const message = `${quote(first)} and ${quote(rival)} are names of one field on one side only`;
      about(rival, message, [first, rival]);
    }
    const words = presenceWords(member, writer, reader, backward);
    const always = own.some((one) => one.required);
    const lacking = requiredWith.find(
      (key) =>
        writtenAt(writer, key) &&
        !keys.includes(key) &&
        !own.some((one) => one.requiredWith?.includes(key)),
    );
    if (!always && required) about(words.key, words.message, [], keys);
    else if (!always && lacking !== undefined) about(words.key, words.message, [lacking], keys);
    else doubts.push(...memberMentions(member, writer, reader, backward));
  }

  /** A key that the writer may write, and that is no member of the reader's. */
  function compareStray(key: string): void {
    const written = writtenAt(writer, key);
    if (!written || memberAt(reader, key)) return;
    const { rest } = reader;
    const message = restWords(key, writer, reader, backward);
    if (!rest || (!reader.withheld?.has(key) && admits(rest.key, key) !== true))
      about(key, message, [key]);
    else if (!reader.withheld?.has(key)) compareValues(key, written, rest.value);
    if (reader.unknownKeys && memberAt(writer, key)) doubts.push(mention(message, [key]));
  }

  function compareRest({ key, value }: NonNullable<ObjectShape["rest"]>): void {
    const freshKey = (spot: Spot): string | undefined => {
      const names = Array.from({ length: 8 }, () => String(makeWire(key, spot.again())));
      return names.find(
        (name) => !memberAt(writer, name) && !memberAt(reader, name) && writtenAt(writer, name),
      );
    };
    const withKey = (name: unknown, spot: Spot): unknown =>
      typeof name === "string"
        ? holding(spot, [[name, makeWire(value, spot.child(name))]])
        : undefined;
    if (!reader.rest) {
      const message = unknownKeysWords(writer, reader, backward);
      doubts.push(doubt(message, writer, reader, (spot) => withKey(freshKey(spot), spot)));
      return;
    }
    const keys = compare(key, reader.rest.key).map((one) => ({
      ...one,
      message: `the keys: ${one.message}`,
    }));
    doubts.push(...within(keys, [], (spot) => spot, withKey));
    const place = (spot: Spot): Spot | undefined => {
      const name = freshKey(spot);
      return name === undefined ? undefined : spot.child(name);
    };
    doubts.push(
      ...within(compare(value, reader.rest.value), ["*"], place, (item, spot, at) =>
        holding(spot, [[String(at.path.at(-1)), item]]),
      ),
    );
  }

  const listed = listedKeys(writer);
  reader.members.forEach(compareMember);
  for (const key of [...writer.members.map(({ keys }) => keys[0]), ...(listed ?? [])])
    compareStray(key);
  if (!listed && writer.rest) compareRest(writer.rest);

  const least = Math.max(writer.min, writer.members.filter((member) => member.required).length);
  const most = Math.min(writer.max, writer.members.length + (listed?.length ?? Infinity));
  const ofSize = (size: number): Doubt =>
    doubt("", writer, reader, (spot) => {
      const object = makeObject(writer, spot, room);
      addRest(writer, object, spot, room, size);
      return object;
    });
  if (least < reader.min) doubts.push(ofSize(0));
  if (most > reader.max) doubts.push(ofSize(reader.max + 1));
  if (writer.unknownKeys && reader.unknownKeys && writer.unknownKeys !== reader.unknownKeys) {
    doubts.push(mention(unknownKeysWords(writer, reader, backward)));
  }
  return doubts;
}
