// Compares checks: each of the reader's must also be found among the writer's.
import { unwrap, type Node, type Step } from "@twoway/core/internal";
import { stepCallbacks } from "../callbacks/callbacks.js";
import { ruleExamples } from "../sample/hints.js";
import { makeArray, makeWire, roomFor } from "../sample/make-wire.js";
import type { PathRandom } from "../sample/path-random.js";
import type { TypedLeaf } from "../shape/leaves.js";
import { refusesRepeats, type ArrayShape, type Check, type ObjectShape } from "../shape/shape.js";
import { alike } from "./alike.js";
import { checkMessage, upgradeOf } from "./check-messages.js";
import { sameStep } from "./same-parts.js";
import { suspectBreak, type Comparison, type SuspectedBreak } from "./suspected-break.js";
import { edgeNumbers } from "./numbers.js";
import { edgeStrings } from "./strings.js";

/** The codec of a record's keys, or of the keys among a map's entries. */
function keyOf(subject: Node): Node {
  if (subject.kind === "record") return subject.key;
  const list = unwrap(subject);
  const entry = list.kind === "array" ? unwrap(list.item) : list;
  return (entry.kind === "tuple" && entry.items[0]) || entry;
}

function sameCheck(own: Check, wanted: Check): boolean {
  if (own.name !== wanted.name) return false;
  if (own.name === "keys") return alike(keyOf(own.subject), keyOf(wanted.subject), "distinct");
  const [first, second] = [own, wanted].map(({ tidying = [], step, name }) => [
    ...tidying,
    ...(step && name !== "unique" ? [step] : []),
  ]) as [Step[], Step[]];
  if (first.length !== second.length) return false;
  if (!first.every((step, index) => sameStep(step, own.subject, second[index]!, wanted.subject)))
    return false;
  const likeness = own.name === "unique" ? "distinct" : own.name === "default" ? "same" : "typed";
  return alike(own.subject, wanted.subject, likeness, {
    only: wanted.step?.params["fields"] as string[] | undefined,
    ordered: second.some((step) => stepCallbacks(step).length),
  });
}

function holds(check: Check, writer: TypedLeaf): boolean {
  const counts = refusesRepeats(check);
  if (counts && (writer.type === "array" || writer.type === "object") && writer.max < 2)
    return true;
  if (counts && writer.type === "object" && !writer.rest && writer.members.length < 2) return true;
  return !!writer.checks?.some((own) => sameCheck(own, check));
}

/** Makes an array whose last two items are equal, or differ as little as possible. */
function withRepeatedItem(writer: ArrayShape, random: PathRandom, turn: number): unknown[] {
  const length = Math.max(writer.min, writer.items.length + 2);
  const items = makeArray(writer, random, roomFor(writer), Math.min(length, writer.max));
  const [first, second] = items.slice(-2);
  if (items.length < 2 || turn % 3 === 2) return items;
  return [...items.slice(0, -1), turn % 3 ? blend(first, second, random) : first];
}

/** The first value, with one part taken from the second or spelled otherwise. */
function blend(first: unknown, second: unknown, random: PathRandom): unknown {
  if (typeof first === "string") return random.pick([first.toUpperCase(), `${first} `, second]);
  if (typeof first !== "object" || typeof second !== "object" || !first || !second) return second;
  const [own, other] = [new Map(Object.entries(first)), new Map(Object.entries(second))];
  const key = random.pick([...own.keys(), ...other.keys()]) ?? "";
  if (other.has(key)) own.set(key, blend(own.get(key), other.get(key), random));
  else own.delete(key);
  return Array.isArray(first) ? [...own.values()] : Object.fromEntries(own);
}

/** Keys that differ only in their spelling. */
function nearKeys(writer: ObjectShape, random: PathRandom): unknown {
  if (!writer.rest) return makeWire(writer, random);
  const { key, value } = writer.rest;
  const name = String(makeWire(key, random.reseeded()));
  const other = random.pick([
    name.toUpperCase(),
    `${name} `,
    `${name}.0`,
    makeWire(key, random.reseeded()),
  ]);
  return Object.fromEntries(
    [name, String(other)].map((one) => [one, makeWire(value, random.child(one))]),
  );
}

export function compareChecks(
  writer: TypedLeaf,
  reader: TypedLeaf,
  comparison: Comparison,
): SuspectedBreak[] {
  const open = (reader.checks ?? []).filter((check) => !holds(check, writer));
  return open.map((check) => {
    const make = (random: PathRandom, turn: number): unknown => {
      const counts = refusesRepeats(check);
      if (counts && writer.type === "array") return withRepeatedItem(writer, random, turn);
      return counts && writer.type === "object"
        ? nearKeys(writer, random)
        : makeWire(writer, random);
    };
    const edges = (): unknown[] =>
      writer.type === "number"
        ? edgeNumbers(writer, []).slice(0, 12)
        : writer.type === "string"
          ? edgeStrings(writer)
          : [];
    const likelyValues = (): unknown[] => [...ruleExamples(writer), ...edges()];
    const upgrade = upgradeOf(check);
    return {
      ...suspectBreak(
        checkMessage(check, writer.checks ?? [], comparison.backward),
        writer,
        reader,
        make,
        likelyValues,
      ),
      fromCheck: true,
      fromUpgrade: !!upgrade && !upgrade.restored,
    };
  });
}
