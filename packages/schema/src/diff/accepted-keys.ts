// The keys that an object accepts but does not write: aliases, and those that it drops.
import { quote } from "@twoway/core/internal";
import { makeObject, makeWire, roomFor } from "../sample/make-wire.js";
import type { Spot } from "../sample/spot.js";
import { memberAt, type Member, type ObjectShape } from "../shape/shape.js";
import { doubt, type Comparison, type Doubt } from "./doubt.js";
import { memberNamed, renameWords, unknownKeysWords } from "./object-words.js";

/** A key that was dropped meant nothing, so the other side is free to give it a meaning. */
export function withoutDropped(object: ObjectShape): ObjectShape {
  return object.unknownKeys === "drop" && object.rest ? { ...object, rest: undefined } : object;
}

/** An object of the shape with these keys. An alias among them stands in place of its field's key. */
export function objectWith(
  shape: ObjectShape,
  spot: Spot,
  entries: readonly (readonly [string, unknown])[],
): unknown {
  const given = new Map(entries);
  for (const [key, value] of entries) {
    const [own = key] = memberAt(shape, key)?.keys ?? [];
    if (value !== undefined && !given.has(own)) given.set(own, undefined);
  }
  return makeObject(shape, spot, roomFor(shape), given);
}

/** The reader's member for the same property, or else the one that has the same key. */
function successorOf({ keys, field }: Member, reader: ObjectShape): Member | undefined {
  const atKey = memberAt(reader, keys[0]);
  if (!field || atKey?.field?.name === field.name) return atKey;
  return memberNamed(reader, field.name) ?? atKey;
}

/**
 * Keys that no longer lead to their field, and unknown keys that are now refused. Where the field
 * is optional there is no witness, since the value is lost and not refused. Such a doubt stays open.
 */
export function acceptedKeyDoubts(
  writer: ObjectShape,
  reader: ObjectShape,
  { backward }: Comparison,
): Doubt[] {
  const used = withoutDropped(writer);
  const doubts = writer.members.flatMap((member) => {
    const successor = successorOf(member, reader);
    const [own] = member.keys;
    const lost = successor ? member.keys.filter((key) => !successor.keys.includes(key)) : [];
    return lost.map((key): Doubt => {
      const message =
        key === own
          ? renameWords(own, successor!.keys[0], backward)
          : `the alias ${quote(key)} was ${backward ? "removed" : "added"}`;
      const make = (spot: Spot): unknown =>
        objectWith(used, spot, [[key, makeWire(member.shape, spot.child(key))]]);
      return { ...doubt(message, writer, reader, make), path: [own] };
    });
  });
  if (used !== writer && reader.unknownKeys === "reject") {
    let key = "other";
    while (memberAt(writer, key) || memberAt(reader, key)) key += "_";
    const make = (spot: Spot): unknown => objectWith(used, spot, [[key, 0]]);
    doubts.push(doubt(unknownKeysWords(writer, reader, backward), writer, reader, make));
  }
  return doubts;
}
