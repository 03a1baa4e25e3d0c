import { removeDefaults } from "./absent-defaults.js";
import { refuseCarriedKeys } from "./carried-keys.js";
import { mergeWire, setsNull } from "./merge-wire.js";
import { mergedOn, merges, patchNode, type PatchOf } from "./patch.js";
import { roundTripFork } from "./wire-leaf.js";
import { encodePatch, isWirePatch } from "./wire-patch.js";
import { jsonNode } from "../codecs/any-json.js";
import type { Result } from "../issues/issue.js";
import { settle } from "../model/call.js";
import { checkCallOptions } from "../model/check-options.js";
import { childOf } from "../model/define.js";
import { adopt, valueFork } from "../model/forks.js";
import type { Fields } from "../model/layout.js";
import { FAILED, type Node, type ObjectNode, type RecordNode } from "../model/node.js";
import type { Options } from "../model/options.js";
import { Run } from "../model/run.js";
import { isModifier, unwrap } from "../model/unwrap.js";
import { writerOf } from "../model/writer-of.js";
import type { AnyCodec, Encodable, Infer, Input } from "../types/codec.js";
import { classNameOf, getField, isObject, isPlainObject, objectFrom } from "../values/objects.js";

/** Merges a member, with its wire key on the path. An inline field has no key. */
function mergeAt(
  key: string | undefined,
  codec: Node,
  old: unknown,
  change: unknown,
  run: Run,
): unknown {
  if (key === undefined) return merge(codec, old, change, run);
  run.keys[run.depth++] = key;
  const merged = merge(codec, old, change, run);
  run.depth--;
  return merged;
}

/** Merges a patch into `members`. `readerOf` gives a key's codec and its name on the wire. */
function mergeMembers<K>(
  members: Map<K, unknown>,
  changes: Iterable<readonly [K, unknown]>,
  readerOf: (key: K) => readonly [Node, string | undefined],
  run: Run,
): Map<K, unknown> {
  for (const [key, item] of changes) {
    const [codec, wireKey] = readerOf(key);
    if (item === null && !setsNull(codec)) members.delete(key);
    else if (item === null) members.set(key, item);
    else if (item !== undefined)
      members.set(key, mergeAt(wireKey, codec, members.get(key), item, run));
  }
  return members;
}

function mergeObject(node: ObjectNode, old: Fields, change: Fields, run: Run): Fields {
  const fields = new Map(node.layout().fields.map((field) => [field.name, field]));
  const members = new Map(Object.entries(old));
  for (const name of fields.keys()) members.set(name, getField(old, name));
  const readerOf = (key: string): [Node, string | undefined] => {
    const field = fields.get(key);
    return field
      ? [field.codec, field.inline ? undefined : field.wireName]
      : [node.settings.rest ?? jsonNode, key];
  };
  return objectFrom(mergeMembers(members, Object.entries(change), readerOf, run));
}

type AnyMap = Map<unknown, unknown>;

/** Entries are matched by their keys on the wire, since a `Map` finds no two dates equal. */
function mergeMap(node: RecordNode, old: AnyMap, change: AnyMap, run: Run): AnyMap {
  const typedKeys = new Map<unknown, unknown>();
  const byWireKey = (map: AnyMap): AnyMap =>
    new Map(
      [...map].map(([key, item]) => {
        const written = node.key.encode(key, roundTripFork(run));
        // An invalid key is reported later, when the merged value is encoded.
        const name = written === FAILED ? key : written;
        typedKeys.set(name, key);
        return [name, item];
      }),
    );
  const merged = mergeMembers(
    byWireKey(old),
    byWireKey(change),
    (key) => [node.value, String(key)],
    run,
  );
  return new Map([...merged].map(([name, item]) => [typedKeys.get(name), item]));
}

function mergeOnWire(codec: Node, old: unknown, change: unknown, run: Run): unknown {
  const writer = roundTripFork(run);
  const part = encodePatch(codec, change, writer, (whole) =>
    removeDefaults(codec, change, whole, run),
  );
  if (part !== FAILED && !isPlainObject(part)) return change;
  const before = old == null ? old : codec.encode(old, writer);
  const read = (keepsNull: boolean): [unknown, Run] => {
    const reader = valueFork(run);
    reader.trusted = reader.lossless = false;
    const merged = mergeWire([codec], before, part, keepsNull);
    refuseCarriedKeys(codec, before, merged, part, reader);
    return [reader.issues.length ? FAILED : codec.decode(merged, reader), reader];
  };
  const [value, reader] = writer.issues.length ? [FAILED, writer] : read(false);
  // Retry with `null` as a value: another library's schema may have a field that is required and
  // nullable, and only decoding shows that.
  const [second] = value === FAILED && reader !== writer ? read(true) : [FAILED];
  if (second !== FAILED) return second;
  adopt(run, reader);
  return value;
}

/**
 * The merged value, as an `Input` of the codec. It shares parts with `old` and `change`, and
 * modifies neither.
 */
function merge(codec: Node, old: unknown, change: unknown, run: Run): unknown {
  if (isWirePatch(change)) return mergeOnWire(codec, old, change, run);
  if (!merges(codec)) return change;
  const node = unwrap(codec, isModifier);
  if (mergedOn(node) !== "typed") return mergeOnWire(node, old, change, run);
  if (node.kind === "record" && node.typed === "map") {
    const before = classNameOf(old) === "Map" ? (old as AnyMap) : new Map();
    return classNameOf(change) === "Map" ? mergeMap(node, before, change as AnyMap, run) : change;
  }
  if (!isObject(change)) return change;
  const before = isObject(old) ? old : {};
  if (node.kind === "object") return mergeObject(node, before, change, run);
  if (node.kind === "convert" && node.conversion.Class && node.base.kind === "object") {
    // The merged object only imitates an instance for encoding, so no rule's callback may see it.
    run.trusted = true;
    const merged = mergeObject(node.base, before, change, run);
    return Object.setPrototypeOf(merged, node.conversion.Class.prototype as object);
  }
  if (!isPlainObject(change) || node.kind === "convert") return change;
  const value = node.kind === "record" ? node.value : node;
  const members = new Map(Object.entries(before));
  return objectFrom(mergeMembers(members, Object.entries(change), (key) => [value, key], run));
}

function apply(node: Node, value: unknown, change: unknown, run: Run): unknown {
  run.validating = true;
  if (patchNode(node).encode(change, run) === FAILED) return FAILED;
  run.validating = false;
  // Encoding and then decoding fills defaults, builds instances and makes a deep copy.
  run.lossless = true;
  const merged = merge(node, value, change, run);
  const wire = run.issues.length ? FAILED : node.encode(merged, run);
  run.trusted = run.lossless = false;
  return wire === FAILED ? wire : node.decode(wire, run);
}

/**
 * A new value: `value` with a patch from `patch(codec)` merged in, and all rules checked on the
 * outcome. Absent keeps. `null` sets a nullable field to `null`, and removes any other. A field's
 * `refineAsync` rule runs when the patch is decoded, and not again here.
 *
 * @example
 * const User = t.object({ name: t.string, bio: t.optional(t.string) });
 * t.applyPatch(User, { name: "Ada", bio: "Hi" }, { bio: null });
 * // => { ok: true, value: { name: "Ada" } }
 */
export function applyPatch<C extends AnyCodec & Encodable>(
  codec: C,
  value: Input<C>,
  change: NoInfer<Input<PatchOf<C>>>,
  options?: Options,
): Result<Infer<C>> {
  checkCallOptions(options);
  const node = writerOf(childOf(codec, "applyPatch"), "applyPatch");
  const run = new Run(options);
  run.async = run.neverWaits = true;
  return settle(node, run, () => apply(node, value, change, run));
}
