// A container that skips is an `array` or `record` node with another `decode`. Everything that writes
// or checks a typed value sees the ordinary container.
import { keysAsWritten, transformKey } from "../codecs/record.js";
import { answerLater, failUntilAnswered } from "../codecs/standard/replay.js";
import { mapChildren } from "../derive/rebuild.js";
import { repeatsIn } from "../formats/canonical.js";
import { equivalentKey } from "../issues/catalogue/keys.js";
import { asCodec, define, nodeOf } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import { adopt, forkOf } from "../model/forks.js";
import type { Fields } from "../model/layout.js";
import { FAILED, type ArrayNode, type Node, type RecordNode } from "../model/node.js";
import type { Skipping, Transform } from "../model/node.js";
import type { Run } from "../model/run.js";
import { remembered } from "../model/remembered.js";
import { isTwoWay } from "../model/typed-input.js";
import { comparisonsOf } from "../rules/comparisons.js";
import type { AnyField } from "../types/codec.js";
import { hashCollisionCheck } from "../values/hash-collisions.js";
import { classNameOf, objectFrom } from "../values/objects.js";

/** A skipped item counts as this many dropped keys, so that a union prefers any member that fits. */
const SKIPPED_ITEM = 1e9;

/**
 * An item's async rules decide whether it stays, so they cannot wait for the end of the call. This
 * asks for their answers, and adds those that have come to the item's fork.
 */
function applyAsyncRules(wire: unknown, fork: Run, node: Node): void {
  const { pending } = fork;
  if (!pending || fork.root.neverWaits) return;
  fork.pending = undefined;
  for (const [index, rule] of pending.entries()) {
    for (const draft of answerLater(rule, [index, wire], fork, node) ?? []) {
      if (draft.advisory) fork.warn(draft);
      else fork.issues.push(draft);
    }
  }
}

const decodeItem: Skipping["decodeItem"] = (decode, wire, run, node) => {
  const { waits } = run.root;
  const fork = forkOf(run);
  const value = decode(wire, fork);
  if (value !== FAILED) applyAsyncRules(wire, fork, node);
  // The call will be decoded again. Until then, no callback may see the container.
  if (run.root.waits !== waits) return failUntilAnswered(run, node);
  if (value !== FAILED && !fork.issues.length) {
    adopt(run, fork);
    return value;
  }
  for (const issue of fork.issues) run.warn(issue);
  run.dropped += SKIPPED_ITEM;
  return FAILED;
};

const withoutRepeats: Skipping["withoutRepeats"] = (items, wires, run, draftAt) => {
  const repeats = new Map(repeatsIn(wires, comparisonsOf(run).hash));
  for (const [index, first] of repeats) run.warn(draftAt(index, first));
  run.dropped += repeats.size * SKIPPED_ITEM;
  return items.filter((_, index) => !repeats.has(index));
};

function skippingArray(strict: ArrayNode): Node {
  const { item, encode } = strict;
  const decode: Transform = (wire, run) => {
    if (!Array.isArray(wire)) return strict.decode(wire, run);
    const level = run.enter(wire);
    const before = run.issues.length;
    const items: unknown[] = [];
    const indexes: number[] = [];
    for (let index = 0; index < wire.length && !run.full; index++) {
      run.keys[level] = index;
      const value = decodeItem(item.decode, wire[index], run, node);
      if (value === FAILED) continue;
      items.push(value);
      indexes.push(index);
    }
    run.depth = level;
    if (items.length < wire.length) (run.root.wireIndexes ??= new Map()).set(items, indexes);
    return run.issues.length > before || run.full ? FAILED : items;
  };
  const node: ArrayNode = define({ kind: "array", item, skipping, decode, encode }, [item]);
  return node;
}

function skippingRecord(strict: RecordNode): Node {
  const { key, value, typed, fromTyped, isTyped, encode } = strict;
  const isMap = typed === "map";

  /** What two keys share if they stand for the same. Keys such as dates are objects. */
  function identityOf(read: unknown, run: Run): unknown {
    if (isMap) return typeof read === "object" && isTwoWay(key) ? key.encode(read, run) : read;
    if (typeof read === "string" || typeof read === "number") return String(read);
    throw new DefinitionError("record: a key must decode to a string or a number; use map");
  }

  const decode: Transform = (wire, run) => {
    if (classNameOf(wire) !== "Object") return strict.decode(wire, run);
    const members = wire as Fields;
    const level = run.enter(members);
    const before = run.issues.length;
    const entries = new Map<unknown, [unknown, unknown]>();
    const checkCollisions = hashCollisionCheck(run);
    run.source?.refuseRepeats(node, members, run);
    for (const name of isMap ? keysAsWritten(members, run) : Object.keys(members)) {
      if (run.full) break;
      if (members[name] === undefined) continue;
      run.keys[level] = name;
      let identity: unknown;
      const decodeEntry: Transform = (member, fork) => {
        const read = transformKey(key, "decode", name, fork);
        const item = value.decode(member, fork);
        if (read === FAILED || item === FAILED) return FAILED;
        checkCollisions(read);
        identity = identityOf(read, fork);
        if (entries.has(identity)) return fork.fail(node, equivalentKey());
        return [isMap ? read : identity, item];
      };
      const entry = decodeItem(decodeEntry, members[name], run, node);
      if (entry !== FAILED) entries.set(identity, entry as [unknown, unknown]);
    }
    run.depth = level;
    if (run.issues.length > before || run.full) return FAILED;
    const kept = [...entries.values()];
    return isMap ? new Map(kept) : objectFrom(kept as [string, unknown][]);
  };
  const node: RecordNode = define(
    { kind: "record", key, value, typed, fromTyped, isTyped, skipping, decode, encode },
    [key, value],
  );
  return node;
}

const skipping: Skipping = {
  around: (strict) => (strict.kind === "array" ? skippingArray(strict) : skippingRecord(strict)),
  decodeItem,
  withoutRepeats,
};

const skippingNode: (node: Node) => Node = /*#__PURE__*/ remembered((node) => {
  if (node.kind === "array" || node.kind === "record")
    return node.skipping ? node : skipping.around(node);
  const name = node.kind === "convert" ? node.conversion.name : node.kind;
  const leadsOn = node.kind === "convert" ? name === "set" || name === "map" : node.role;
  if (leadsOn) return mapChildren(node, skippingNode);
  throw new DefinitionError(`skipInvalid: expected an array, set, record or map, got ${name}`);
});

/**
 * An array, set, record or map that leaves out bad items when decoding. Their issues become warnings,
 * with the paths that they have in the input. Rules on the container see the items that are left.
 * Encoding, `validate` and `clean` skip nothing.
 *
 * @example
 * const result = t.decode(t.skipInvalid(t.array(t.int)), [1, "two", 3]);
 * result.ok && result.value; // => [1, 3]
 * result.ok && result.warnings?.[0]?.path; // => [1]
 */
export function skipInvalid<C extends AnyField>(codec: C): C {
  return asCodec(skippingNode(nodeOf(codec, "skipInvalid")));
}
