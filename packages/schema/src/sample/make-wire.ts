// Makes a wire value of a shape. It does its best: whoever asks has the codec check the whole.
import { setOwn } from "@twoway/core/internal";
import { stringifyJson } from "@twoway/parser/internal";
import { jsonOfGiven } from "../callbacks/given.js";
import { copyJson } from "../copy-json.js";
import { admits, FILE } from "../shape/admits.js";
import { LONGEST } from "../shape/contents.js";
import { fitsIn, heightOf } from "../shape/height.js";
import { typedLeavesOf } from "../shape/leaves.js";
import { itemAt, memberAt, refusesRepeats } from "../shape/shape.js";
import type { ArrayShape, ObjectShape, Shape } from "../shape/shape.js";
import { ruleExamples, withHints } from "./hints.js";
import { isTooLarge } from "./least-size.js";
import { makeNumber } from "./numbers.js";
import type { Spot } from "./spot.js";
import { makeString } from "./strings.js";

export type WireObject = Record<string, unknown>;

/** How many more levels than it needs a value may have. */
const HEADROOM = 5;

/** How many things to add that are not needed. It falls with depth, so that recursion dies out. */
function extras(spot: Spot): number {
  return spot.plain ? 0 : spot.below(Math.max(2, 4 - spot.path.length / 2));
}

/** Whether a container with this much room can take a value that it does not need. */
const mayAdd = (shape: Shape, room: number): boolean =>
  fitsIn(shape, room - 1) && !isTooLarge(shape);

export function makeArray(shape: ArrayShape, spot: Spot, room: number, wanted?: number): unknown[] {
  const more = mayAdd(shape.rest, room) ? extras(spot) : 0;
  const least = Math.min(wanted ?? shape.min, LONGEST);
  const length = wanted === undefined ? Math.min(shape.min + more, shape.max, LONGEST) : least;
  const distinct = shape.checks?.find(refusesRepeats);
  const seen = new Set<string>();
  const items: unknown[] = [];
  while (items.length < length) {
    const [item, at] = [itemAt(shape, items.length), spot.child(items.length)];
    const identityOf = (value: unknown): string =>
      stringifyJson(distinct?.name === "keys" && Array.isArray(value) ? value[0] : value);
    let value = makeWire(item, at, room - 1);
    for (let turn = 0; distinct && seen.has(identityOf(value)); turn++) {
      if (turn > 20 + 10 * length) return items;
      if (turn > 3 && items.length >= least) return items;
      value = makeWire(item, at.again(), room - 1);
    }
    if (distinct) seen.add(identityOf(value));
    items.push(value);
  }
  return items;
}

/** Adds keys that are no member's, until the object has `size`, if so many can be found. */
export function addRest(
  shape: ObjectShape,
  object: WireObject,
  spot: Spot,
  room: number,
  size: number,
): void {
  const { rest } = shape;
  if (!rest || !mayAdd(rest.value, room) || heightOf(rest.key) === Infinity) return;
  let count = Object.keys(object).length;
  for (let turn = 0; count < size && turn < Math.min(20 * size, LONGEST); turn++) {
    const key = String(makeWire(rest.key, spot.again()));
    if (Object.hasOwn(object, key) || memberAt(shape, key) || shape.withheld?.has(key)) continue;
    setOwn(object, key, makeWire(rest.value, spot.child(key), room - 1));
    count++;
  }
}

/** `given` holds the members that are decided already. One that is `undefined` stays absent. */
export function makeObject(
  shape: ObjectShape,
  spot: Spot,
  room: number,
  given: ReadonlyMap<string, unknown> = new Map(),
): WireObject {
  const likelihood = spot.plain ? 0 : 1.5 / (2 + spot.path.length);
  const present = new Set([...given].flatMap(([key, value]) => (value === undefined ? [] : key)));
  for (const { keys, shape: value, required } of shape.members) {
    const wanted = required || (spot.chance(likelihood) && mayAdd(value, room));
    if (wanted && !given.has(keys[0])) present.add(keys[0]);
  }
  const object: WireObject = {};
  for (const { keys, shape: value, requiredWith } of shape.members) {
    const [key] = keys;
    if (!present.has(key) && !requiredWith?.some((other) => present.has(other))) continue;
    const item = given.has(key) ? given.get(key) : makeWire(value, spot.child(key), room - 1);
    if (item !== undefined) setOwn(object, key, item);
  }
  for (const [key, value] of given) if (value !== undefined) setOwn(object, key, value);
  const more = shape.unknownKeys && spot.chance(0.7) ? 0 : extras(spot);
  const size = Math.max(shape.min, Math.min(Object.keys(object).length + more, shape.max));
  addRest(shape, object, spot, room, size);
  return object;
}

export const roomFor = (shape: Shape): number => heightOf(shape) + HEADROOM;

/** The examples that `describe` gives for the value itself. */
function examplesOf(shape: Shape, depth = 0): unknown[] {
  if (depth > 8) return [];
  if (shape.type === "union")
    return shape.options.flatMap((option) => examplesOf(option, depth + 2));
  if (shape.type !== "link") return [];
  const { description, described } = shape;
  const own = described
    ? description?.examples
        ?.map((one) => jsonOfGiven(described, one))
        .filter((one) => one !== undefined)
    : undefined;
  return [...(own ?? []), ...examplesOf(shape.target(), depth + 1)];
}

/** `room` is the most levels that the value should have. */
export function makeWire(shape: Shape, spot: Spot, room: number = roomFor(shape)): unknown {
  const height = heightOf(shape);
  if (height === Infinity) return null;
  const examples = spot.retried && spot.chance(0.3) ? examplesOf(shape) : [];
  if (examples.length) return spot.pick(examples);
  const levels = spot.plain ? height : Math.max(height, room);
  const shallow = typedLeavesOf(shape).filter((leaf) => fitsIn(leaf, levels));
  const small = shallow.length > 1 ? shallow.filter((leaf) => !isTooLarge(leaf)) : shallow;
  const fitting = small.length ? small : shallow;
  const own = fitting.filter((leaf) => !leaf.spare);
  const leaf = (spot.plain ? own[0] : spot.pick(own)) ?? fitting[0];
  const offered = leaf && spot.retried ? ruleExamples(leaf) : [];
  if (offered.length && spot.chance(0.5)) return copyJson(spot.pick(offered));
  switch (leaf?.type) {
    case "value":
      return leaf.value;
    case "number":
      return makeNumber(leaf, spot);
    case "string":
      return makeString(spot.retried ? withHints(leaf) : leaf, spot, (inner) =>
        makeWire(inner, spot, levels - 1),
      );
    case "array":
      return makeArray(leaf, spot, levels);
    case "object": {
      let object = makeObject(leaf, spot, levels);
      for (let turn = 0; leaf.except && turn < 5 && admits(leaf, object) === false; turn++) {
        object = makeObject(leaf, spot.again(), levels);
      }
      return object;
    }
    case "file":
      spot.attempt.files = true;
      return FILE;
    default:
      return null;
  }
}
