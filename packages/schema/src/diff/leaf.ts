// One leaf of the writer's against one leaf of the reader's, of the same JSON type.
import { isAmongTypes, setOwn } from "@twoway/core/internal";
import { makeWire } from "../sample/make-wire.js";
import type { PathRandom } from "../sample/path-random.js";
import { admits } from "../shape/admits.js";
import type { TypedLeaf } from "../shape/leaves.js";
import type { Exclusion, FileShape, ObjectShape, Shape } from "../shape/shape.js";
import { exclusionImplies, exclusionWithin } from "../shape/tags.js";
import { compareAcceptedKeys, withoutDropped } from "./accepted-keys.js";
import { compareArrays } from "./arrays.js";
import { compareChecks } from "./checks.js";
import { suspectBreak, type Comparison, type SuspectedBreak } from "./suspected-break.js";
import { edgeNumbers, numbersFit } from "./numbers.js";
import { compareObjects } from "./objects.js";
import { compareStrings, edgeStrings } from "./strings.js";

const unions = /*#__PURE__*/ new WeakMap<readonly TypedLeaf[], Shape>();

/** Cached by list, so that results cached by shape are shared by all suspected breaks. */
function unionOf(options: readonly TypedLeaf[]): Shape {
  if (!unions.has(options)) unions.set(options, { type: "union", options });
  return unions.get(options)!;
}

/** Suspects that no reader accepts some of the writer's values. The caller adds the message. */
export function valueMismatch(
  writer: TypedLeaf,
  readers: readonly TypedLeaf[],
  known: readonly string[] = [],
): SuspectedBreak {
  const likelyValues = (): unknown[] => {
    if (writer.type === "number") return edgeNumbers(writer, readers);
    return writer.type === "string" ? [...known, ...edgeStrings(writer)] : [];
  };
  return suspectBreak(
    "",
    writer,
    unionOf(readers),
    (random) => makeWire(writer, random),
    likelyValues,
  );
}

/** Sets or deletes an object's tags so that the exclusion applies to it. */
function withExcludedTags(exclusion: Exclusion, object: unknown, random: PathRandom): unknown {
  for (const { path, finds, listed } of exclusion) {
    const holder = path
      .slice(0, -1)
      .reduce((inner, key) => (inner as Record<string, unknown> | null)?.[key], object);
    if (typeof holder !== "object" || !holder) continue;
    if (finds === "listed")
      setOwn(holder as Record<string, unknown>, path.at(-1)!, random.pick(listed));
    else if (finds === "nothing") Reflect.deleteProperty(holder, path.at(-1)!);
  }
  return object;
}

function compareExclusions(writer: ObjectShape, reader: ObjectShape): SuspectedBreak[] {
  // An object with an unknown tag is only relayed by this writer. The program that created it knew
  // the tag, so a break there is not caused by this writer.
  const relayed = writer.catchAll && reader.catchAll;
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
    const make = (random: PathRandom): unknown =>
      withExcludedTags(random.pick(open)!, makeWire(writer, random), random);
    return {
      ...suspectBreak("the tag leads to another member of the union", writer, reader, make),
      path: last.path,
    };
  });
}

function compareFiles(writer: FileShape, reader: FileShape): SuspectedBreak[] {
  const { types } = reader;
  // A file of any type may be of one that no reader lists.
  const refused = (writer.types ?? ["example/*"]).filter(
    (one) => types && !isAmongTypes(one, types),
  );
  const fits = !types || (writer.types && !refused.length);
  return fits ? [] : [valueMismatch({ ...writer, types: refused }, [reader])];
}

function compareWithoutChecks(
  writer: TypedLeaf,
  reader: TypedLeaf,
  comparison: Comparison,
): SuspectedBreak[] {
  if (writer.type === "value") {
    const { checks: _, ...unchecked } = reader;
    return admits(unchecked, writer.value) ? [] : [valueMismatch(writer, [reader])];
  }
  if (writer.type === "number" && reader.type === "number") {
    return numbersFit(writer, reader) ? [] : [valueMismatch(writer, [reader])];
  }
  if (writer.type === "string" && reader.type === "string") {
    const { fits, likelyValues, inside } = compareStrings(writer, reader, comparison);
    return [...(fits ? [] : [valueMismatch(writer, [reader], likelyValues)]), ...inside];
  }
  if (writer.type === "array" && reader.type === "array")
    return compareArrays(writer, reader, comparison);
  if (writer.type === "object" && reader.type === "object") {
    const used = withoutDropped(writer);
    return [
      ...compareObjects(used, reader, comparison),
      ...compareExclusions(used, reader),
      ...(comparison.accepted ? compareAcceptedKeys(writer, reader, comparison) : []),
    ];
  }
  if (writer.type === "file" && reader.type === "file") return compareFiles(writer, reader);
  return [valueMismatch(writer, [reader])];
}

export function compareLeaves(
  writer: TypedLeaf,
  reader: TypedLeaf,
  comparison: Comparison,
): SuspectedBreak[] {
  return [
    ...compareWithoutChecks(writer, reader, comparison),
    ...compareChecks(writer, reader, comparison),
  ];
}
