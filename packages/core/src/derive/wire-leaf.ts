// The values in a wire patch that replace the old ones: lists and scalars. Several members of a union
// may have a codec for such a value, and only `applyPatch` finds out which member gets it. So no
// codec may rewrite the value: it would drop keys, fill defaults and tidy strings for the others.
import {
  codecsAt,
  hidesFields,
  isHidden,
  jsonInside,
  partCodec,
  wireAlternativesOf,
  wireContainersOf,
} from "./wire-containers.js";
import { jsonNode } from "../codecs/any-json.js";
import { keysAsWritten } from "../codecs/record.js";
import { NOT_IN_EVERY_MEMBER, unknownKey } from "../issues/catalogue/keys.js";
import { withHint } from "../issues/draft.js";
import { adopt, detachedFork, forkOf } from "../model/forks.js";
import type { Fields } from "../model/layout.js";
import { FAILED, type Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import { inOrder } from "../values/key-order.js";
import { isPlainObject, objectFrom } from "../values/objects.js";

/** A fork for encoding plain values that are only decoded again. It runs no rule's callback. */
export function roundTripFork(run: Run): Run {
  const fork = detachedFork(run);
  fork.lossless = fork.trusted = true;
  return fork;
}

/** `json` takes every number, and would round one that another member reads exactly. */
const withJsonLast = (codecs: readonly Node[]): Node[] =>
  [...codecs].sort((a, b) => Number(a === jsonNode) - Number(b === jsonNode));

/**
 * A scalar as it came. A number becomes the string that its codec writes only where it would lose
 * digits, as a `decimal` does once it is apart from its text.
 */
function keepScalar(codecs: readonly Node[], wire: unknown, run: Run): unknown {
  if (typeof wire === "string" && !run.coerce) return wire;
  const exact = jsonNode.decode(wire, forkOf(run));
  for (const codec of withJsonLast(codecs)) {
    const value = codec.decode(wire, forkOf(run));
    if (value === FAILED) continue;
    const written = codec.encode(value, roundTripFork(run));
    if (written === FAILED) break;
    if (exact === FAILED || typeof wire === "string") return written;
    // An integer's codec writes a string, which a member that takes any JSON would keep as one.
    if (typeof written !== "string" || (typeof value === "bigint" && codecs.includes(jsonNode)))
      break;
    if (typeof exact === "bigint" && !codecs.includes(jsonNode)) return written;
    const again = codec.decode(exact, detachedFork(run));
    return again !== FAILED && codec.encode(again, roundTripFork(run)) === written
      ? exact
      : written;
  }
  return exact === FAILED ? wire : exact;
}

function keepItems(
  codecs: readonly Node[],
  fitting: readonly Node[],
  wire: readonly unknown[],
  run: Run,
): unknown[] {
  const [lists, fittingLists] = [wireAlternativesOf(codecs), wireAlternativesOf(fitting)];
  const level = run.enter(wire);
  const items = wire.map((item, index) => {
    const at = (some: Node[]): Node[] => some.flatMap((list) => partCodec(list, index) ?? []);
    run.keys[level] = index;
    return keep(at(lists), at(fittingLists), item, run);
  });
  run.depth = level;
  return items;
}

function keepMembers(
  codecs: readonly Node[],
  fitting: readonly Node[],
  wire: Fields,
  run: Run,
): Fields {
  const { containers, tags } = wireContainersOf(codecs, wire);
  const fittingContainers = wireContainersOf(fitting, wire).containers;
  const isMap = containers.some((one) => one.kind === "record" && one.typed === "map");
  const members = new Map<string, unknown>();
  const level = run.enter(wire);
  for (const key of isMap ? keysAsWritten(wire, run) : Object.keys(wire)) {
    if (run.full) break;
    const readers = tags.includes(key) ? [jsonNode] : codecsAt(containers, key);
    if (!readers.length || wire[key] === undefined) continue;
    run.keys[level] = key;
    if (containers.some((container) => isHidden(container, key)))
      run.fail(containers[0]!, withHint(unknownKey(key), NOT_IN_EVERY_MEMBER));
    else members.set(key, keep(readers, codecsAt(fittingContainers, key), wire[key], run));
  }
  run.depth = level;
  return inOrder(objectFrom(members), [...members.keys()]);
}

/** A `jsonString` stays as it came, so a hidden key in its text must be refused. */
function refuseHiddenInside(codecs: readonly Node[], text: string, run: Run): void {
  const inner = wireAlternativesOf(codecs).flatMap((node) =>
    node.kind === "quoted" && hidesFields(node) ? node.inner : [],
  );
  if (!inner.length) return;
  const fork = detachedFork(run);
  keep([...inner, jsonNode], [], jsonInside(text), fork);
  adopt(run, fork);
}

/**
 * `wire` without the keys that none of `codecs` reads. It refuses a key that one of them hides.
 * `fitting` are those that accept the whole value, and so say which numbers must stay exact.
 */
function keep(codecs: readonly Node[], fitting: readonly Node[], wire: unknown, run: Run): unknown {
  if (Array.isArray(wire)) return keepItems(codecs, fitting, wire, run);
  if (isPlainObject(wire)) return keepMembers(codecs, fitting, wire, run);
  if (typeof wire === "string") refuseHiddenInside(codecs, wire, run);
  return keepScalar(fitting, wire, run);
}

/** Reads a value that replaces the old one. The first codec that accepts it checks it. */
export function readLeaf(codecs: readonly Node[], wire: unknown, run: Run): unknown {
  const trials = withJsonLast(codecs).map((codec) => {
    const fork = forkOf(run);
    return { codec, fork, value: codec.decode(wire, fork) };
  });
  const fitting = trials.filter(({ value }) => value !== FAILED);
  const { codec, fork, value } = fitting[0] ?? trials[0]!;
  adopt(run, fork);
  if (value === FAILED) return value;
  if (codecs.length > 1) {
    const accepting = fitting.map((trial) => trial.codec);
    return keep(codecs, accepting, wire, run);
  }
  // Writing a string would change its spelling, and is needed only to drop a hidden key inside it.
  if (typeof wire === "string" && !run.coerce && !hidesFields(codec)) return wire;
  const written = codec.encode(value, roundTripFork(run));
  return written === FAILED ? wire : written;
}
