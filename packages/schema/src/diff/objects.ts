import { quote } from "@twoway/core/internal";
import { addRest, makeObject, makeWire, roomFor } from "../sample/make-wire.js";
import type { PathRandom } from "../sample/path-random.js";
import { admits } from "../shape/admits.js";
import { heightOf } from "../shape/height.js";
import { leavesOf } from "../shape/leaves.js";
import { memberAt } from "../shape/shape.js";
import type { ShapeMember, ObjectShape, Shape } from "../shape/shape.js";
import { objectWith } from "./accepted-keys.js";
import {
  suspectBreak,
  harmlessChange,
  liftToParent,
  type Comparison,
  type SuspectedBreak,
} from "./suspected-break.js";
import {
  harmlessMemberChanges,
  presenceMessage,
  restMessage,
  unknownKeysMessage,
} from "./object-messages.js";

const isWritten = (shape: Shape): boolean => heightOf(shape) < Infinity;

/** What the writer may write at a key. */
function writtenAt(writer: ObjectShape, key: string): Shape | undefined {
  const { rest, withheld } = writer;
  const free = rest && !withheld?.has(key) && admits(rest.key, key) !== false;
  const shape = memberAt(writer, key)?.shape ?? (free ? rest.value : undefined);
  return shape && isWritten(shape) ? shape : undefined;
}

/** All undeclared keys that the object may have, if they can be listed. */
function listedKeys({ rest }: ObjectShape): string[] | undefined {
  const leaves = rest && isWritten(rest.value) ? leavesOf(rest.key) : [];
  const keys = leaves.flatMap((leaf) => (leaf.type === "value" ? String(leaf.value) : []));
  return keys.length === leaves.length ? keys : undefined;
}

/**
 * A suspected break in the number of keys has no message: the caller describes the whole object.
 */
export function compareObjects(
  writer: ObjectShape,
  reader: ObjectShape,
  comparison: Comparison,
): SuspectedBreak[] {
  const { compare, backward } = comparison;
  const room = roomFor(writer);
  const suspects: SuspectedBreak[] = [];
  const objectHolding = (random: PathRandom, given: [string, unknown][]): unknown =>
    objectWith(writer, random, given);

  /** Adds a suspected break whose witness has the `present` keys and lacks the `absent` ones. */
  function about(
    key: string,
    message: string,
    present: readonly string[],
    absent: readonly string[] = [],
  ): void {
    const make = (random: PathRandom): unknown =>
      objectHolding(random, [
        ...present.map((one): [string, unknown] => [
          one,
          makeWire(writtenAt(writer, one)!, random.child(one)),
        ]),
        ...absent.map((one): [string, unknown] => [one, undefined]),
      ]);
    suspects.push({ ...suspectBreak(message, writer, reader, make), path: [key] });
  }

  function compareValues(key: string, written: Shape, read: Shape): void {
    const wrap = (value: unknown, random: PathRandom): unknown =>
      objectHolding(random, [[key, value]]);
    const inner = compare(written, read);
    // If only one side declares the key, report that, and not how the two values differ.
    const oneSided = memberAt(writer, key)
      ? !memberAt(reader, key) && reader.unknownKeys
      : writer.unknownKeys;
    const message = oneSided && restMessage(key, writer, reader, backward);
    const lifted = liftToParent(inner, [key], (random) => random.child(key), wrap);
    suspects.push(
      ...(message
        ? lifted.map((one) => ({ ...one, path: [key], message, namesMember: false }))
        : lifted),
    );
  }

  function compareMember(member: ShapeMember): void {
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
    const words = presenceMessage(member, writer, reader, backward);
    const always = own.some((one) => one.required);
    const lacking = requiredWith.find(
      (key) =>
        writtenAt(writer, key) &&
        !keys.includes(key) &&
        !own.some((one) => one.requiredWith?.includes(key)),
    );
    if (!always && required) about(words.key, words.message, [], keys);
    else if (!always && lacking !== undefined) about(words.key, words.message, [lacking], keys);
    else suspects.push(...harmlessMemberChanges(member, writer, reader, backward));
  }

  /** A key that the writer may write, and that is no member of the reader's. */
  function compareUndeclared(key: string): void {
    const written = writtenAt(writer, key);
    if (!written || memberAt(reader, key)) return;
    const { rest } = reader;
    const message = restMessage(key, writer, reader, backward);
    if (!rest || (!reader.withheld?.has(key) && admits(rest.key, key) !== true))
      about(key, message, [key]);
    else if (!reader.withheld?.has(key)) compareValues(key, written, rest.value);
    if (reader.unknownKeys && memberAt(writer, key)) suspects.push(harmlessChange(message, [key]));
  }

  function compareRest({ key, value }: NonNullable<ObjectShape["rest"]>): void {
    const freshKey = (random: PathRandom): string | undefined => {
      const names = Array.from({ length: 8 }, () => String(makeWire(key, random.reseeded())));
      return names.find(
        (name) => !memberAt(writer, name) && !memberAt(reader, name) && writtenAt(writer, name),
      );
    };
    const withKey = (name: unknown, random: PathRandom): unknown =>
      typeof name === "string"
        ? objectHolding(random, [[name, makeWire(value, random.child(name))]])
        : undefined;
    if (!reader.rest) {
      const message = unknownKeysMessage(writer, reader, backward);
      suspects.push(
        suspectBreak(message, writer, reader, (random) => withKey(freshKey(random), random)),
      );
      return;
    }
    const keys = compare(key, reader.rest.key).map((one) => ({
      ...one,
      message: `the keys: ${one.message}`,
    }));
    suspects.push(...liftToParent(keys, [], (random) => random, withKey));
    const childRandom = (random: PathRandom): PathRandom | undefined => {
      const name = freshKey(random);
      return name === undefined ? undefined : random.child(name);
    };
    suspects.push(
      ...liftToParent(compare(value, reader.rest.value), ["*"], childRandom, (item, random, at) =>
        objectHolding(random, [[String(at.path.at(-1)), item]]),
      ),
    );
  }

  const listed = listedKeys(writer);
  reader.members.forEach(compareMember);
  for (const key of [...writer.members.map(({ keys }) => keys[0]), ...(listed ?? [])])
    compareUndeclared(key);
  if (!listed && writer.rest) compareRest(writer.rest);

  const least = Math.max(writer.min, writer.members.filter((member) => member.required).length);
  const most = Math.min(writer.max, writer.members.length + (listed?.length ?? Infinity));
  const ofSize = (size: number): SuspectedBreak =>
    suspectBreak("", writer, reader, (random) => {
      const object = makeObject(writer, random, room);
      addRest(writer, object, random, room, size);
      return object;
    });
  if (least < reader.min) suspects.push(ofSize(0));
  if (most > reader.max) suspects.push(ofSize(reader.max + 1));
  if (writer.unknownKeys && reader.unknownKeys && writer.unknownKeys !== reader.unknownKeys) {
    suspects.push(harmlessChange(unknownKeysMessage(writer, reader, backward)));
  }
  return suspects;
}
