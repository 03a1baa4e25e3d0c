// Makes a wire value of a shape. The value may be invalid, so callers check it with the codec.
import { setOwn, type Node } from "@twoway/core/internal";
import { stringifyJson } from "@twoway/parser/internal";
import { jsonOfConstant } from "../callbacks/constants.js";
import { copyJson } from "../copy-json.js";
import { admits, fileStandIn } from "../shape/admits.js";
import { typeWithin } from "../shape/formats/encodings.js";
import { MAX_LENGTH } from "../shape/contents.js";
import { fitsIn, heightOf } from "../shape/height.js";
import { typedLeavesOf } from "../shape/leaves.js";
import { shapeOf } from "../shape/shape-of.js";
import { itemAt, memberAt, refusesRepeats } from "../shape/shape.js";
import type { ArrayShape, Check, ObjectShape, Shape } from "../shape/shape.js";
import { ruleExamples, withHints } from "./hints.js";
import { isTooLarge } from "./least-size.js";
import { makeNumber } from "./numbers.js";
import type { PathRandom } from "./path-random.js";
import { makeString } from "./strings.js";

export type WireObject = Record<string, unknown>;

/** How many levels deeper than the shape's shallowest value a sample may be. */
const HEADROOM = 5;

/** How many optional items or keys to add. The count falls with depth, so that recursion ends. */
function extras(random: PathRandom): number {
  return random.minimal ? 0 : random.below(Math.max(2, 4 - random.path.length / 2));
}

/** Whether a container with `room` levels left can take an optional value of this shape. */
const mayAdd = (shape: Shape, room: number): boolean =>
  fitsIn(shape, room - 1) && !isTooLarge(shape);

export function makeArray(
  shape: ArrayShape,
  random: PathRandom,
  room: number,
  wanted?: number,
): unknown[] {
  const more = mayAdd(shape.rest, room) ? extras(random) : 0;
  const least = Math.min(wanted ?? shape.min, MAX_LENGTH);
  const length = wanted === undefined ? Math.min(shape.min + more, shape.max, MAX_LENGTH) : least;
  const distinct = shape.checks?.find(refusesRepeats);
  const seen = new Set<string>();
  const items: unknown[] = [];
  while (items.length < length) {
    const [item, at] = [itemAt(shape, items.length), random.child(items.length)];
    const identityOf = (value: unknown): string =>
      stringifyJson(distinct?.name === "keys" && Array.isArray(value) ? value[0] : value);
    let value = makeWire(item, at, room - 1);
    for (let turn = 0; distinct && seen.has(identityOf(value)); turn++) {
      if (turn > 20 + 10 * length) return items;
      if (turn > 3 && items.length >= least) return items;
      value = makeWire(item, at.reseeded(), room - 1);
    }
    if (distinct) seen.add(identityOf(value));
    items.push(value);
  }
  return items;
}

/** Adds undeclared keys until the object has `size` keys, if enough can be found. */
export function addRest(
  shape: ObjectShape,
  object: WireObject,
  random: PathRandom,
  room: number,
  size: number,
): void {
  const { rest } = shape;
  if (!rest || !mayAdd(rest.value, room) || heightOf(rest.key) === Infinity) return;
  let count = Object.keys(object).length;
  for (let turn = 0; count < size && turn < Math.min(20 * size, MAX_LENGTH); turn++) {
    const key = String(makeWire(rest.key, random.reseeded()));
    if (Object.hasOwn(object, key) || memberAt(shape, key) || shape.withheld?.has(key)) continue;
    setOwn(object, key, makeWire(rest.value, random.child(key), room - 1));
    count++;
  }
}

/** `given` holds the members that are decided already. One that is `undefined` stays absent. */
export function makeObject(
  shape: ObjectShape,
  random: PathRandom,
  room: number,
  given: ReadonlyMap<string, unknown> = new Map(),
): WireObject {
  const likelihood = random.minimal ? 0 : 1.5 / (2 + random.path.length);
  const present = new Set([...given].flatMap(([key, value]) => (value === undefined ? [] : key)));
  for (const { keys, shape: value, required } of shape.members) {
    const wanted = required || (random.chance(likelihood) && mayAdd(value, room));
    if (wanted && !given.has(keys[0])) present.add(keys[0]);
  }
  const object: WireObject = {};
  for (const { keys, shape: value, requiredWith } of shape.members) {
    const [key] = keys;
    if (!present.has(key) && !requiredWith?.some((other) => present.has(other))) continue;
    const item = given.has(key) ? given.get(key) : makeWire(value, random.child(key), room - 1);
    if (item !== undefined) setOwn(object, key, item);
  }
  for (const [key, value] of given) if (value !== undefined) setOwn(object, key, value);
  const more = shape.unknownKeys && random.chance(0.7) ? 0 : extras(random);
  const size = Math.max(shape.min, Math.min(Object.keys(object).length + more, shape.max));
  addRest(shape, object, random, room, size);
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
        ?.map((one) => jsonOfConstant(described, one))
        .filter((one) => one !== undefined)
    : undefined;
  return [...(own ?? []), ...examplesOf(shape.target(), depth + 1)];
}

const secondOf = ({ step, subject }: Check): Node | [] =>
  (!step && subject.kind === "convert" && subject.conversion.next) || [];

/** `room` is the most levels that the value should have. */
export function makeWire(shape: Shape, random: PathRandom, room: number = roomFor(shape)): unknown {
  const height = heightOf(shape);
  if (height === Infinity) return null;
  const examples = random.retried && random.chance(0.3) ? examplesOf(shape) : [];
  if (examples.length) return random.pick(examples);
  const levels = random.minimal ? height : Math.max(height, room);
  const shallow = typedLeavesOf(shape).filter((leaf) => fitsIn(leaf, levels));
  const small = shallow.length > 1 ? shallow.filter((leaf) => !isTooLarge(leaf)) : shallow;
  const fitting = small.length ? small : shallow;
  const own = fitting.filter((leaf) => !leaf.catchAll);
  const leaf = (random.minimal ? own[0] : random.pick(own)) ?? fitting[0];
  const offered = leaf && random.retried ? ruleExamples(leaf) : [];
  if (offered.length && random.chance(0.5)) return copyJson(random.pick(offered));
  // A step before a pipe's second codec often only tidies, so what that codec takes is worth a try.
  const seconds = random.retried ? (leaf?.checks ?? []).flatMap(secondOf) : [];
  if (seconds.length && random.chance(0.5)) {
    const wire = makeWire(shapeOf(random.pick(seconds)!, "encode"), random, levels - 1);
    return leaf?.type === "string" && typeof wire !== "string" ? stringifyJson(wire) : wire;
  }
  switch (leaf?.type) {
    case "value":
      return leaf.value;
    case "number":
      return makeNumber(leaf, random);
    case "string":
      return makeString(random.retried ? withHints(leaf) : leaf, random, (inner) =>
        makeWire(inner, random, levels - 1),
      );
    case "array":
      return makeArray(leaf, random, levels);
    case "object": {
      let object = makeObject(leaf, random, levels);
      for (let turn = 0; leaf.except && turn < 5 && admits(leaf, object) === false; turn++) {
        object = makeObject(leaf, random.reseeded(), levels);
      }
      return object;
    }
    case "file":
      random.attempt.files = true;
      return fileStandIn(random.pick(leaf.types?.map(typeWithin) ?? []));
    default:
      return null;
  }
}
