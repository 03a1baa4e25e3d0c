// Patches of a union, `custom` or `fromStandard`. A part of such a value has no typed form, since the
// patch alone tells neither which member it is for nor what a callback would make of it. So it stays
// JSON, and is merged on the wire.
import {
  codecsAt,
  fieldAt,
  hidesFields,
  isHidden,
  wireContainersOf,
  type WireContainer,
} from "./wire-containers.js";
import { readLeaf, roundTripFork } from "./wire-leaf.js";
import { readingMode } from "../codecs/object/undeclared.js";
import { jsonNode } from "../codecs/any-json.js";
import { nearestClass } from "../codecs/union/nearest-class.js";
import { chooseByTrial } from "../codecs/union/trials.js";
import { NOT_IN_EVERY_MEMBER, unknownKey } from "../issues/catalogue/keys.js";
import { withHint, type Hint } from "../issues/draft.js";
import { define } from "../model/define.js";
import { adopt, forkOf, valueFork } from "../model/forks.js";
import type { Fields } from "../model/layout.js";
import { FAILED, type Node, type UnionNode } from "../model/node.js";
import type { Run } from "../model/run.js";
import { traitsOf } from "../model/traits-of.js";
import { SECRET } from "../model/traits.js";
import { getOwn, isPlainObject, setOwn } from "../values/objects.js";

/** The JSON patches that `patch` has decoded, so that none is mistaken for a whole typed value. */
const wirePatches = /*#__PURE__*/ new WeakSet<object>();

export const isWirePatch = (value: unknown): value is Fields => wirePatches.has(value as object);

/** The view that decoded a patch as a whole typed value. To the full codec it may be only a part. */
const viewsOfPatches = /*#__PURE__*/ new WeakMap<object, Node>();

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
  if (whole !== FAILED && sameKeys(codec.encode(whole, roundTripFork(run)), part)) {
    if (isPlainObject(whole) && hidesFields(codec)) viewsOfPatches.set(whole, codec);
    return whole;
  }
  wirePatches.add(part);
  return part;
}

/**
 * Encodes a patch: as a whole typed value if it is one, and otherwise as plain JSON. `onWhole` gets
 * what the codec has written for a whole plain object.
 */
export function encodePatch(
  codec: Node,
  value: unknown,
  run: Run,
  onWhole?: (wire: unknown) => void,
): unknown {
  if (!isPlainObject(value)) return codec.encode(value, run);
  if (!isWirePatch(value)) {
    const fork = forkOf(run);
    // This makes objects count the keys that they drop.
    fork.decisions ??= new Map();
    const whole = codec.encode(value, fork);
    // Only `applyPatch` uses the view, since text that it wrote would hold its masks.
    const view = (run.validating || run.lossless) && viewsOfPatches.get(value);
    if (whole === FAILED && view && view !== codec) return encodePatch(view, value, run);
    const isJson = (): boolean => jsonNode.encode(value, forkOf(run)) !== FAILED;
    if ((whole !== FAILED && fork.dropped < 1) || !isJson()) {
      adopt(run, fork);
      onWhole?.(whole);
      return whole;
    }
  }
  const fork = valueFork(run);
  fork.unknownKeys = undefined;
  fork.hiding ||= !!(traitsOf(codec) & SECRET);
  const part = readPart([codec], value, fork);
  adopt(run, fork);
  if (fork.issues.length) return FAILED;
  // `json` writes a copy, which would lose the order of a map.
  return run.lossless ? part : jsonNode.encode(part, run);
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
