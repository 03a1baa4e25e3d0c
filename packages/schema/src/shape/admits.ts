// Whether a wire value is in a shape.
import {
  countCodePoints,
  isAmongTypes,
  getOwn,
  isPlainObject,
  PLAIN_DIGITS,
} from "@twoway/core/internal";
import { exact, isWireNumber, order } from "../numbers/exact.js";
import { holdsNumber } from "../numbers/range.js";
import { matches } from "../patterns/syntax.js";
import { leavesFor, typedLeavesOf, type TypedLeaf } from "./leaves.js";
import { itemAt, memberAt } from "./shape.js";
import type { ObjectShape, Shape, StringShape, TagTest } from "./shape.js";

/** `undefined` where the answer depends on a check. */
export type Answer = boolean | undefined;

/** Stands for a form's file in a wire value. It is plain text, unless a rule asks for a type. */
export const fileStandIn = (type?: string): string => (type ? `<a file of ${type}>` : "<a file>");

/** The media type of the file that a wire value stands for, if it stands for one. */
export function fileTypeOf(value: unknown): string | undefined {
  const found = typeof value === "string" && /^<a file(?: of (\S+))?>$/.exec(value);
  return found ? (found[1] ?? "text/plain") : undefined;
}

function all<T>(items: Iterable<T>, ask: (item: T) => Answer): Answer {
  let answer: Answer = true;
  for (const item of items) {
    const next = ask(item);
    if (next === false) return false;
    answer &&= next;
  }
  return answer;
}

function passes({ path, aliases, finds, listed }: TagTest, object: unknown): boolean {
  let tag = object;
  path.forEach((key, index) => {
    const holder = tag;
    const names = index === path.length - 1 ? [key, ...aliases] : [key];
    tag = isPlainObject(holder)
      ? names.map((name) => getOwn(holder, name)).find((found) => found !== undefined)
      : undefined;
  });
  if (tag === undefined) return finds === "nothing";
  const scalar = isWireNumber(tag) ? Number(String(tag)) : tag;
  return finds === (listed.some((one) => one === scalar) ? "listed" : "unlisted");
}

function admitsString(shape: StringShape, text: string): Answer {
  const length = countCodePoints(text);
  if (length < shape.min || length > shape.max) return false;
  if (!shape.patterns.every((pattern) => matches(pattern, text))) return false;
  if (!shape.formats.every((format) => format.test(text))) return false;
  return all(shape.contents, (content) => {
    const value = content.read(text);
    return value !== undefined && admits(content.shape, value);
  });
}

function admitsObject(shape: ObjectShape, object: Record<string, unknown>): Answer {
  const has = (key: string): boolean => Object.hasOwn(object, key);
  const keys = Object.keys(object);
  if (keys.length < shape.min || keys.length > shape.max) return false;
  if (shape.except?.some((tests) => tests.every((test) => passes(test, object)))) return false;
  for (const member of shape.members) {
    const count = member.keys.filter(has).length;
    if (count > 1 || (!count && (member.required || member.requiredWith?.some(has)))) return false;
  }
  return all(keys, (key) => {
    const { rest } = shape;
    const member = memberAt(shape, key);
    if (member) return admits(member.shape, object[key]);
    if (!rest || shape.withheld?.has(key)) return !!rest;
    return all([admits(rest.key, key), admits(rest.value, object[key])], (answer) => answer);
  });
}

function admitsUnchecked(leaf: TypedLeaf, value: unknown): Answer {
  switch (leaf.type) {
    case "value":
      if (typeof leaf.value !== "number" || !isWireNumber(value)) return value === leaf.value;
      if (Number(String(value)) !== leaf.value) return false;
      // Digits that only round to the value may or may not be taken for it.
      return order(exact(value), exact(leaf.value)) === 0 || undefined;
    case "number":
      if (!isWireNumber(value) || (leaf.plain && !PLAIN_DIGITS.test(String(value)))) return false;
      return holdsNumber(leaf, exact(value));
    case "string":
      return typeof value === "string" && admitsString(leaf, value);
    case "array":
      if (!Array.isArray(value) || value.length < leaf.min || value.length > leaf.max) return false;
      return all(value.keys(), (index) => admits(itemAt(leaf, index), value[index]));
    case "object":
      return isPlainObject(value) && !isWireNumber(value) && admitsObject(leaf, value);
    case "file": {
      const type = fileTypeOf(value);
      return !!type && (!leaf.types || isAmongTypes(type, leaf.types));
    }
  }
}

export function admits(shape: Shape, value: unknown): Answer {
  let answer: Answer = false;
  const scalar = isWireNumber(value) ? Number(String(value)) : value;
  for (const leaf of leavesFor(typedLeavesOf(shape), scalar)) {
    const unchecked = admitsUnchecked(leaf, value);
    if (unchecked && !leaf.checks) return true;
    if (unchecked !== false) answer = undefined;
  }
  return answer;
}
