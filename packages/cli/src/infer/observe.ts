// Infers types from samples. All the values at one path are considered together.
import type { RawNumber } from "@twoway/parser/internal";
import { singular } from "../print/singular.js";
import { isKeyedByData } from "./records.js";
import { numbersOf, stringsOf } from "./scalars.js";
import type { InferredField, Nameable, NameHint, InferredType, Struct } from "./inferred-type.js";
import { findTag } from "./tags.js";
import { columnsOf, groupBy, soleType, typeOf, type SampleObject } from "./values.js";

const MAX_TUPLE_LENGTH = 12;

/**
 * The values at each index, if the arrays look like tuples: they have one length, each index has
 * one type, and those types are not all the same.
 */
function positionsOf(arrays: readonly unknown[][]): unknown[][] | undefined {
  const { length } = arrays[0]!;
  if (arrays.length < 2 || length > MAX_TUPLE_LENGTH) return undefined;
  if (arrays.some((array) => array.length !== length)) return undefined;
  const positions = Array.from({ length }, (_, index) => arrays.map((array) => array[index]));
  const types = new Set(positions.map(soleType));
  return types.size > 1 && !types.has(undefined) ? positions : undefined;
}

/** The type of all samples, and every union and untagged struct in it, outer ones first. */
export function observe(
  samples: readonly unknown[],
  name: string,
): { type: InferredType; objects: Nameable[] } {
  const found: Nameable[] = [];

  function inferType(values: readonly unknown[], hint: NameHint): InferredType {
    const byType = groupBy(values, typeOf);
    const numbers = byType.get("number") as RawNumber[] | undefined;
    const strings = byType.get("string") as string[] | undefined;
    const arrays = byType.get("array") as unknown[][] | undefined;
    const objects = byType.get("object") as SampleObject[] | undefined;
    return {
      nullable: byType.has("null"),
      boolean: byType.has("boolean"),
      number: numbers && numbersOf(numbers.map(({ text }) => text)),
      string: strings && stringsOf(strings),
      array: arrays && arrayOf(arrays, hint),
      object: objects && objectOf(objects, hint),
    };
  }

  function itemHint(hint: NameHint): NameHint {
    const word = singular(hint.word);
    return { ...hint, word: word === name ? `${word} item` : word };
  }

  function arrayOf(arrays: readonly unknown[][], hint: NameHint): InferredType["array"] {
    const positions = positionsOf(arrays);
    if (positions) return { items: positions.map((values) => inferType(values, itemHint(hint))) };
    return { item: inferType(arrays.flat(), itemHint(hint)) };
  }

  function objectOf(objects: readonly SampleObject[], hint: NameHint): InferredType["object"] {
    const columns = columnsOf(objects);
    const candidate = findTag(objects, columns);
    if (candidate) {
      const { key, groups } = candidate;
      const structs: Struct[] = [];
      const union = { kind: "union", structs, hint } as const;
      found.push(union);
      for (const [value, group] of groups) {
        const label = typeof value === "string" ? value : value ? key : `not ${key}`;
        const word = [
          /\p{Ll}/u.test(label) ? label : label.toLowerCase(),
          hint.word.replace(/^Root( item)?$/, ""),
        ]
          .join(" ")
          .trim();
        structs.push(structOf(group, { ...hint, word }, { key, value }));
      }
      return union;
    }
    if (!isKeyedByData(objects, columns)) return structOf(objects, hint);
    return { kind: "record", value: inferType([...columns.values()].flat(), itemHint(hint)) };
  }

  function structOf(objects: readonly SampleObject[], hint: NameHint, tag?: Struct["tag"]): Struct {
    const fields = new Map<string, InferredField>();
    const struct: Struct = { kind: "struct", fields, hints: [hint], tag };
    if (!tag) found.push(struct);
    for (const [key, values] of columnsOf(objects)) {
      if (key === tag?.key) continue;
      const type = inferType(values, { word: key, parent: hint.word });
      fields.set(key, { type, optional: values.length < objects.length });
    }
    return struct;
  }

  return { type: inferType(samples, { word: name, parent: "" }), objects: found };
}
