// One leaf of the writer's against one leaf of the reader's, of the same JSON type.
import { setOwn } from "@twoway/core/internal";
import { makeWire } from "../sample/make-wire.js";
import type { Spot } from "../sample/spot.js";
import { admits } from "../shape/admits.js";
import type { TypedLeaf } from "../shape/leaves.js";
import type { Exclusion, ObjectShape, Shape } from "../shape/shape.js";
import { exclusionImplies, exclusionWithin } from "../shape/tags.js";
import { acceptedKeyDoubts, withoutDropped } from "./accepted-keys.js";
import { compareArrays } from "./arrays.js";
import { checkDoubts } from "./checks.js";
import { doubt, type Comparison, type Doubt } from "./doubt.js";
import { edgeNumbers, numbersFit } from "./numbers.js";
import { compareObjects } from "./objects.js";
import { compareStrings, oddStrings } from "./strings.js";

const unions = /*#__PURE__*/ new WeakMap<readonly TypedLeaf[], Shape>();

/** One shape for one list, so that what is worked out about it serves all doubts. */
function unionOf(options: readonly TypedLeaf[]): Shape {
  if (!unions.has(options)) unions.set(options, { type: "union", options });
  return unions.get(options)!;
}

/** A doubt that some values of the writer's are none of the readers'. The caller words it. */
export function misfit(
  writer: TypedLeaf,
  readers: readonly TypedLeaf[],
  known: readonly string[] = [],
): Doubt {
  const guesses = (): unknown[] => {
    if (writer.type === "number") return edgeNumbers(writer, readers);
    return writer.type === "string" ? [...known, ...oddStrings(writer)] : [];
  };
  return doubt("", writer, unionOf(readers), (spot) => makeWire(writer, spot), guesses);
}

/** Puts tags into an object so that it meets an exclusion. */
function meeting(exclusion: Exclusion, object: unknown, spot: Spot): unknown {
  for (const { path, finds, listed } of exclusion) {
    const holder = path
      .slice(0, -1)
      .reduce((inner, key) => (inner as Record<string, unknown> | null)?.[key], object);
    if (typeof holder !== "object" || !holder) continue;
    if (finds === "listed")
      setOwn(holder as Record<string, unknown>, path.at(-1)!, spot.pick(listed));
    else if (finds === "nothing") Reflect.deleteProperty(holder, path.at(-1)!);
  }
  return object;
}

function exclusionDoubts(writer: ObjectShape, reader: ObjectShape): Doubt[] {
  // An object that is only passed on keeps a tag that its writer did not know. Whoever made it
  // knew the tag, so it is not this writer's to answer for.
  const relayed = writer.spare && reader.spare;
  return (reader.except ?? []).flatMap((whole) => {
    const met = exclusionWithin(writer, whole);
    const last = met?.at(-1);
    if (!met || !last || (relayed && last.finds === "listed")) return [];
    const each =
      last.finds === "listed"
        ? last.listed.map((one) => [...met.slice(0, -1), { ...last, listed: [one] }])
        : [met];
    const open = each.filter((one) => !writer.except?.some((own) => exclusionImplies(one, own)));
    if (!open.length) return [];
    const make = (spot: Spot): unknown => meeting(spot.pick(open)!, makeWire(writer, spot), spot);
    return {
      ...doubt("the tag leads to another member of the union", writer, reader, make),
      path: last.path,
    };
  });
}

function ownDoubts(writer: TypedLeaf, reader: TypedLeaf, comparison: Comparison): Doubt[] {
  if (writer.type === "value") {
    const { checks: _, ...unchecked } = reader;
    return admits(unchecked, writer.value) ? [] : [misfit(writer, [reader])];
  }
  if (writer.type === "number" && reader.type === "number") {
    return numbersFit(writer, reader) ? [] : [misfit(writer, [reader])];
  }
  if (writer.type === "string" && reader.type === "string") {
    const { fits, guesses, inside } = compareStrings(writer, reader, comparison);
    return [...(fits ? [] : [misfit(writer, [reader], guesses)]), ...inside];
  }
  if (writer.type === "array" && reader.type === "array")
    return compareArrays(writer, reader, comparison);
  if (writer.type === "object" && reader.type === "object") {
    const used = withoutDropped(writer);
    return [
      ...compareObjects(used, reader, comparison),
      ...exclusionDoubts(used, reader),
      ...(comparison.accepted ? acceptedKeyDoubts(writer, reader, comparison) : []),
    ];
  }
  return writer.type === "file" && reader.type === "file" ? [] : [misfit(writer, [reader])];
}

export function compareLeaves(
  writer: TypedLeaf,
  reader: TypedLeaf,
  comparison: Comparison,
): Doubt[] {
  return [...ownDoubts(writer, reader, comparison), ...checkDoubts(writer, reader, comparison)];
}
