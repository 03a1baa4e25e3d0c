// The reader's checks, each of which the writer must be seen to make too.
import { unwrap, type Node, type Step } from "@twoway/core/internal";
import { stepCallbacks } from "../callbacks/callbacks.js";
import { ruleExamples } from "../sample/hints.js";
import { makeArray, makeWire, roomFor } from "../sample/make-wire.js";
import type { Spot } from "../sample/spot.js";
import type { TypedLeaf } from "../shape/leaves.js";
import { refusesRepeats, type ArrayShape, type Check, type ObjectShape } from "../shape/shape.js";
import { alike } from "./alike.js";
import { checkWords } from "./check-words.js";
import { sameStep } from "./same-parts.js";
import { doubt, type Comparison, type Doubt } from "./doubt.js";
import { edgeNumbers } from "./numbers.js";
import { oddStrings } from "./strings.js";

/** The codec of a record's keys, or of the keys among a map's entries. */
function keyOf(subject: Node): Node {
  if (subject.kind === "record") return subject.key;
  const list = unwrap(subject);
  const entry = list.kind === "array" ? unwrap(list.item) : list;
  return (entry.kind === "tuple" && entry.items[0]) || entry;
}

function sameCheck(own: Check, wanted: Check): boolean {
  if (own.name !== wanted.name) return false;
  if (own.name === "keys") return alike(keyOf(own.subject), keyOf(wanted.subject), "apart");
  const [first, second] = [own, wanted].map(({ tidying = [], step, name }) => [
    ...tidying,
    ...(step && name !== "unique" ? [step] : []),
  ]) as [Step[], Step[]];
  if (first.length !== second.length) return false;
  if (!first.every((step, index) => sameStep(step, own.subject, second[index]!, wanted.subject)))
    return false;
  const likeness = own.name === "unique" ? "apart" : own.name === "default" ? "same" : "typed";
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

/** Two items that are equal, or that differ as little as they can. */
function repeating(writer: ArrayShape, spot: Spot, turn: number): unknown[] {
  const length = Math.max(writer.min, writer.items.length + 2);
  const items = makeArray(writer, spot, roomFor(writer), Math.min(length, writer.max));
  const [first, second] = items.slice(-2);
  if (items.length < 2 || turn % 3 === 2) return items;
  return [...items.slice(0, -1), turn % 3 ? blend(first, second, spot) : first];
}

/** The first value, with one part taken from the second or spelled otherwise. */
function blend(first: unknown, second: unknown, spot: Spot): unknown {
  if (typeof first === "string") return spot.pick([first.toUpperCase(), `${first} `, second]);
  if (typeof first !== "object" || typeof second !== "object" || !first || !second) return second;
  const [own, other] = [new Map(Object.entries(first)), new Map(Object.entries(second))];
  const key = spot.pick([...own.keys(), ...other.keys()]) ?? "";
  if (other.has(key)) own.set(key, blend(own.get(key), other.get(key), spot));
  else own.delete(key);
  return Array.isArray(first) ? [...own.values()] : Object.fromEntries(own);
}

/** Keys that differ only in their spelling. */
function nearKeys(writer: ObjectShape, spot: Spot): unknown {
  if (!writer.rest) return makeWire(writer, spot);
  const { key, value } = writer.rest;
  const name = String(makeWire(key, spot.again()));
  const other = spot.pick([
    name.toUpperCase(),
    `${name} `,
    `${name}.0`,
    makeWire(key, spot.again()),
  ]);
  return Object.fromEntries(
    [name, String(other)].map((one) => [one, makeWire(value, spot.child(one))]),
  );
}

export function checkDoubts(writer: TypedLeaf, reader: TypedLeaf, comparison: Comparison): Doubt[] {
  const open = (reader.checks ?? []).filter((check) => !holds(check, writer));
  return open.map((check) => {
    const make = (spot: Spot, turn: number): unknown => {
      const counts = refusesRepeats(check);
      if (counts && writer.type === "array") return repeating(writer, spot, turn);
      return counts && writer.type === "object" ? nearKeys(writer, spot) : makeWire(writer, spot);
    };
    const edges = (): unknown[] =>
      writer.type === "number"
        ? edgeNumbers(writer, []).slice(0, 12)
        : writer.type === "string"
          ? oddStrings(writer)
          : [];
    const guesses = (): unknown[] => [...ruleExamples(writer), ...edges()];
    return {
      ...doubt(
        checkWords(check, writer.checks ?? [], comparison.backward),
        writer,
        reader,
        make,
        guesses,
      ),
      hidden: true,
    };
  });
}
