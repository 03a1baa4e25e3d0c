// Patches of a union, `custom` or `fromStandard`. A part of such a value has no typed form, since the
// patch alone tells neither which member it is for nor what a callback would make of it. So it stays
// JSON, and is merged on the wire.
import {
  codecAt,
  codecsAt,
  fieldAt,
  wireContainersOf,
  type WireContainer,
} from "./wire-containers.js";
import { readingMode } from "../codecs/object/undeclared.js";
import { jsonNode } from "../codecs/any-json.js";
import { nearestClass } from "../codecs/union/nearest-class.js";
import { chooseByTrial } from "../codecs/union/trials.js";
import { NOT_IN_EVERY_MEMBER, unknownKey } from "../issues/catalogue/keys.js";
import { withHint, type Hint } from "../issues/draft.js";
import { define } from "../model/define.js";
import { adopt, detachedFork, forkOf, valueFork } from "../model/forks.js";
import type { Fields } from "../model/layout.js";
import { FAILED, type Node, type UnionNode } from "../model/node.js";
import type { Run } from "../model/run.js";
import { traitsOf } from "../model/traits-of.js";
import { SECRET } from "../model/traits.js";
import { getOwn, isPlainObject, objectFrom, setOwn } from "../values/objects.js";

/** The JSON patches that `patch` has decoded, so that none is mistaken for a whole typed value. */
const wirePatches = /*#__PURE__*/ new WeakSet<object>();

export const isWirePatch = (value: unknown): value is Fields => wirePatches.has(value as object);

/** A fork for encoding plain values that are only decoded again. It runs no rule's callback. */
export function roundTripFork(run: Run): Run {
  const fork = detachedFork(run);
  fork.lossless = fork.trusted = true;
  return fork;
}

/** What a codec has written, with each long integer that it rounded as `exact` has it. */
function unrounded(written: unknown, exact: unknown): unknown {
  if (typeof exact === "bigint") return written === Number(exact) ? exact : written;
  if (Array.isArray(written) && Array.isArray(exact))
    return written.map((item, index) => unrounded(item, exact[index]));
  if (!isPlainObject(written) || !isPlainObject(exact)) return written;
  return objectFrom(
    Object.entries(written).map(([key, item]) => [key, unrounded(item, getOwn(exact, key))]),
  );
}

/**
 * Reads a value that replaces the old one. The first codec that accepts it checks it, and its
 * numbers stay exact.
 */
function readLeaf(codecs: readonly Node[], wire: unknown, run: Run): unknown {
  let first: Run | undefined;
  // `json` takes every number, and would round one that another member reads exactly.
  const takesAnyJson = codecs.includes(jsonNode);
  const others = codecs.filter((codec) => codec !== jsonNode);
  for (const codec of takesAnyJson ? [...others, jsonNode] : others) {
    const fork = forkOf(run);
    const value = codec.decode(wire, fork);
    first ??= fork;
    if (value === FAILED) continue;
    adopt(run, fork);
    // Keep the string as it came: another member may get it in the end, and normalise it
    // differently.
    if (typeof wire === "string" && !run.coerce) return wire;
    // An integer's codec would write a string, which a member that takes any JSON would keep as one.
    if (typeof value === "bigint" && typeof wire !== "string" && takesAnyJson)
      return jsonNode.decode(wire, run);
    const writer = roundTripFork(run);
    const written = codec.encode(value, writer);
    if (written === FAILED) return wire;
    return takesAnyJson ? unrounded(written, jsonNode.decode(wire, forkOf(run))) : written;
  }
  adopt(run, first!);
  return FAILED;
}

const isHidden = (container: WireContainer, key: string): boolean =>
  container.kind === "object" &&
  !codecAt(container, key) &&
  [...(container.settings.withheld?.() ?? [])].includes(key);

/** The part of a patch that the codecs read, with each value checked. It reports to `run`. */
function readPart(codecs: readonly Node[], wire: unknown, run: Run): unknown {
  const found = isPlainObject(wire) && wireContainersOf(codecs, wire);
  if (!found || !found.containers.length) return readLeaf(codecs, wire, run);
  const { containers, tags } = found;
  const isAnyJson = ({ kind }: WireContainer): boolean => kind === "json" || kind === "unknown";
  if (containers.every(isAnyJson)) return readLeaf(containers, wire, run);
  const part: Fields = {};
  const level = run.enter(wire);
  run.source?.refuseRepeats(jsonNode, wire, run);
  for (const key of Object.keys(wire)) {
    if (run.full) break;
    const item = wire[key];
    if (item === undefined) continue;
    run.keys[level] = key;
    const readers = tags.includes(key) ? [jsonNode] : codecsAt(containers, key);
    if (!readers.length) {
      // `null` is allowed: it may remove a key of the old member, when the patch switches members.
      if (item !== null) dropKey(containers, key, run);
    } else if (containers.some((container) => isHidden(container, key))) {
      refuseKey(containers[0]!, key, run, NOT_IN_EVERY_MEMBER);
    } else {
      const name = containers.map((container) => fieldAt(container, key)?.wireName);
      const written = name.every((one) => one === name[0]) ? (name[0] ?? key) : key;
      setOwn(part, written, item === null ? item : readPart(readers, item, run));
    }
  }
  run.depth = level;
  return part;
}

/** For a key that no container reads: an issue if all refuse it, or else a warning if any would warn. */
function dropKey(containers: readonly WireContainer[], key: string, run: Run): void {
  const modes = containers.map((one) => one.kind === "object" && readingMode(one, run));
  if (modes.every((mode) => mode === "reject")) refuseKey(containers[0]!, key, run);
  else if (modes.includes("warn")) run.warn(run.draft(containers[0], unknownKey(key)));
}

function refuseKey(container: WireContainer, key: string, run: Run, hint?: Hint): void {
  run.fail(container, withHint(unknownKey(key), hint));
}

/** Whether two wire values have the same keys, in all of their objects outside arrays. */
function sameKeys(a: unknown, b: unknown): boolean {
  if (!isPlainObject(a) || !isPlainObject(b)) return a !== undefined && b !== undefined;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => sameKeys(a[key], getOwn(b, key)))
  );
}

function decodePatch(codec: Node, wire: Fields, run: Run): unknown {
  const fork = forkOf(run);
  fork.hiding ||= !!(traitsOf(codec) & SECRET);
  const part = readPart([codec], wire, fork) as Fields;
  adopt(run, fork);
  if (fork.issues.length) return FAILED;
  // A patch that is a whole value decodes to a typed value, unless that adds a default or loses a
  // key.
  const trial = valueFork(run);
  trial.source = trial.decisions = undefined;
  const whole = codec.decode(part, trial);
  if (whole !== FAILED && sameKeys(codec.encode(whole, roundTripFork(run)), part)) return whole;
  wirePatches.add(part);
  return part;
}

/** Encodes a patch: as a whole typed value if it is one, and otherwise as plain JSON. */
export function encodePatch(codec: Node, value: unknown, run: Run): unknown {
  if (!isPlainObject(value)) return codec.encode(value, run);
  if (!isWirePatch(value)) {
    const fork = forkOf(run);
    // This makes objects count the keys that they drop.
    fork.decisions ??= new Map();
    const whole = codec.encode(value, fork);
    const isJson = (): boolean => jsonNode.encode(value, forkOf(run)) !== FAILED;
    if ((whole !== FAILED && fork.dropped < 1) || !isJson()) {
      adopt(run, fork);
      return whole;
    }
  }
  const fork = valueFork(run);
  fork.unknownKeys = undefined;
  fork.hiding ||= !!(traitsOf(codec) & SECRET);
  const part = readPart([codec], value, fork);
  adopt(run, fork);
  return fork.issues.length ? FAILED : jsonNode.encode(part, run);
}

/**
 * A union that JSON Schema, `diff` and `sample` can inspect, but with its own `decode` and
 * `encode`.
 */
function unionOf(members: readonly Node[], own: Pick<Node, "decode" | "encode">): UnionNode {
  const { decode, encode } = own;
  const choice = (): readonly Node[] => members;
  return define<UnionNode>(
    {
      kind: "union",
      members,
      unknownTag: undefined,
      ordered: false,
      choice,
      byClass: nearestClass,
      byTags: (direction, object, run, among) => among(members, direction, object, run),
      byTrial: chooseByTrial,
      decode,
      encode,
    },
    members,
  );
}

/** The codec for a patch of `codec`. `parts` are the patches of the objects that it may read. */
export function wirePatchNode(codec: Node, parts: readonly Node[]): Node {
  const own: Pick<Node, "decode" | "encode"> = {
    decode: (wire, run) =>
      isPlainObject(wire) ? decodePatch(codec, wire, run) : codec.decode(wire, run),
    encode: (value, run) => encodePatch(codec, value, run),
  };
  // Nested, so that fast code finds no key to choose a member by, and leaves each object to `own`.
  return unionOf([codec, unionOf(parts, own)], own);
}
