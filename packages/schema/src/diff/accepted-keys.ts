// The keys that an object accepts but does not write: aliases, and those that it drops.
import { quote } from "@twoway/core/internal";
import { makeObject, makeWire, roomFor } from "../sample/make-wire.js";
import type { PathRandom } from "../sample/path-random.js";
import { memberAt, type ShapeMember, type ObjectShape } from "../shape/shape.js";
import { suspectBreak, type Comparison, type SuspectedBreak } from "./suspected-break.js";
import { memberNamed, renameMessage, unknownKeysMessage } from "./object-messages.js";

/**
 * Ignores the keys that an object drops: they had no meaning, so the other version may give them
 * one.
 */
export function withoutDropped(object: ObjectShape): ObjectShape {
  const drops = object.unknownKeys === "drop" || object.unknownKeys === "warn";
  return drops && object.rest ? { ...object, rest: undefined } : object;
}

/**
 * Makes an object of the shape with these entries. An alias among them replaces its field's own
 * key.
 */
export function objectWith(
  shape: ObjectShape,
  random: PathRandom,
  entries: readonly (readonly [string, unknown])[],
): unknown {
  const given = new Map(entries);
  for (const [key, value] of entries) {
    const [own = key] = memberAt(shape, key)?.keys ?? [];
    if (value !== undefined && !given.has(own)) given.set(own, undefined);
  }
  return makeObject(shape, random, roomFor(shape), given);
}

/** The reader's member for the same property, or else the one that has the same key. */
function successorOf({ keys, field }: ShapeMember, reader: ObjectShape): ShapeMember | undefined {
  const atKey = memberAt(reader, keys[0]);
  if (!field || atKey?.field?.name === field.name) return atKey;
  return memberNamed(reader, field.name) ?? atKey;
}

/**
 * Finds keys that the reader no longer maps to their field, and unknown keys that it now refuses.
 * If the field is optional, its value is lost and not refused, so no witness exists and the change
 * stays undecided.
 */
export function compareAcceptedKeys(
  writer: ObjectShape,
  reader: ObjectShape,
  { backward }: Comparison,
): SuspectedBreak[] {
  const used = withoutDropped(writer);
  const suspects = writer.members.flatMap((member) => {
    const successor = successorOf(member, reader);
    const [own] = member.keys;
    const lost = successor ? member.keys.filter((key) => !successor.keys.includes(key)) : [];
    return lost.map((key): SuspectedBreak => {
      const message =
        key === own
          ? renameMessage(own, successor!.keys[0], backward)
          : `the alias ${quote(key)} was ${backward ? "removed" : "added"}`;
      const make = (random: PathRandom): unknown =>
        objectWith(used, random, [[key, makeWire(member.shape, random.child(key))]]);
      return { ...suspectBreak(message, writer, reader, make), path: [own] };
    });
  });
  if (used !== writer && reader.unknownKeys === "reject") {
    let key = "other";
    while (memberAt(writer, key) || memberAt(reader, key)) key += "_";
    const make = (random: PathRandom): unknown => objectWith(used, random, [[key, 0]]);
    suspects.push(suspectBreak(unknownKeysMessage(writer, reader, backward), writer, reader, make));
  }
  return suspects;
}
