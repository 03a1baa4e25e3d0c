// From samples to shapes. All the values that stand at one place are judged together.
import type { RawNumber } from "@twoway/parser/internal";
import { singular } from "../print/singular.js";
import { isKeyedByData } from "./records.js";
import { numbersOf, stringsOf } from "./scalars.js";
import type { Member, Nameable, Place, Shape, Struct } from "./shape.js";
import { findTag } from "./tags.js";
import { columnsOf, groupBy, soleType, typeOf, type Fields } from "./values.js";

const LONGEST_TUPLE = 12;

/** The values at each position, where arrays have one length and a type for each position. */
function positionsOf(arrays: readonly unknown[][]): unknown[][] | undefined {
  const { length } = arrays[0]!;
  if (arrays.length < 2 || length > LONGEST_TUPLE) return undefined;
  if (arrays.some((array) => array.length !== length)) return undefined;
  const positions = Array.from({ length }, (_, index) => arrays.map((array) => array[index]));
  const types = new Set(positions.map(soleType));
  return types.size > 1 && !types.has(undefined) ? positions : undefined;
}

/** The shape of all samples, and every union and untagged struct in it, outer ones first. */
export function observe(
  samples: readonly unknown[],
  name: string,
): { shape: Shape; objects: Nameable[] } {
  const found: Nameable[] = [];

  function shapeOf(values: readonly unknown[], place: Place): Shape {
    const byType = groupBy(values, typeOf);
    const numbers = byType.get("number") as RawNumber[] | undefined;
    const strings = byType.get("string") as string[] | undefined;
    const arrays = byType.get("array") as unknown[][] | undefined;
    const objects = byType.get("object") as Fields[] | undefined;
    return {
      nullable: byType.has("null"),
      boolean: byType.has("boolean"),
      number: numbers && numbersOf(numbers.map(({ text }) => text)),
      string: strings && stringsOf(strings),
      array: arrays && arrayOf(arrays, place),
      object: objects && objectOf(objects, place),
    };
  }

  function inside(place: Place): Place {
    const word = singular(place.word);
    return { ...place, word: word === name ? `${word} item` : word };
  }

  function arrayOf(arrays: readonly unknown[][], place: Place): Shape["array"] {
    const positions = positionsOf(arrays);
    if (positions) return { items: positions.map((values) => shapeOf(values, inside(place))) };
    return { item: shapeOf(arrays.flat(), inside(place)) };
  }

  function objectOf(objects: readonly Fields[], place: Place): Shape["object"] {
    const columns = columnsOf(objects);
    const tagging = findTag(objects, columns);
    if (tagging) {
      const { key, groups } = tagging;
      const structs: Struct[] = [];
      const variants = { kind: "variants", structs, place } as const;
      found.push(variants);
      for (const [value, group] of groups) {
        const label = typeof value === "string" ? value : value ? key : `not ${key}`;
        const word = [
          /\p{Ll}/u.test(label) ? label : label.toLowerCase(),
          place.word.replace(/^Root( item)?$/, ""),
        ]
          .join(" ")
          .trim();
        structs.push(structOf(group, { ...place, word }, { key, value }));
      }
      return variants;
    }
    if (!isKeyedByData(objects, columns)) return structOf(objects, place);
    return { kind: "record", value: shapeOf([...columns.values()].flat(), inside(place)) };
  }

  function structOf(objects: readonly Fields[], place: Place, tag?: Struct["tag"]): Struct {
    const members = new Map<string, Member>();
    const struct: Struct = { kind: "struct", members, places: [place], tag };
    if (!tag) found.push(struct);
    for (const [key, values] of columnsOf(objects)) {
      if (key === tag?.key) continue;
      const shape = shapeOf(values, { word: key, parent: place.word });
      members.set(key, { shape, optional: values.length < objects.length });
    }
    return struct;
  }

  return { shape: shapeOf(samples, { word: name, parent: "" }), objects: found };
}
