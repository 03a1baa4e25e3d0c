import { patchNode, underWrappers, type PatchOf } from "./patch.js";
import type { Result } from "../issues/issue.js";
import { childOf } from "../model/define.js";
import type { Fields } from "../model/layout.js";
import { FAILED, type Node, type ObjectNode } from "../model/node.js";
import type { Options } from "../model/options.js";
import { Run } from "../model/run.js";
import { NULL, wireTypes } from "../model/wire-types.js";
import { jsonNode } from "../codecs/any-json.js";
import { settle } from "../operations/call.js";
import type { AnyCodec, Infer, Input } from "../types/codec.js";
import { getField, isObject, isPlainObject, objectFrom } from "../values/objects.js";

/** `json` and `unknown` take `null` too, but in them it removes, as the RFC says. */
function setsNull(codec: Node): boolean {
  if (codec.kind === "nullable") return true;
  if (codec.kind === "lazy") return setsNull(codec.target());
  if ("inner" in codec && codec.kind !== "quoted") return setsNull(codec.inner);
  return codec.kind !== "json" && codec.kind !== "unknown" && !!(wireTypes(codec, "encode") & NULL);
}

/** The members of `old` with a patch merged in. `codecOf` gives the codec for a key. */
function mergeMembers(
  members: Map<string, unknown>,
  change: Fields,
  codecOf: (key: string) => Node,
  run: Run,
): Fields {
  for (const [key, item] of Object.entries(change)) {
    const codec = codecOf(key);
    if (item === null && !setsNull(codec)) members.delete(key);
    else if (item !== undefined) members.set(key, merge(codec, members.get(key), item, run));
  }
  return objectFrom(members);
}

function mergeObject(node: ObjectNode, old: Fields, change: Fields, run: Run): Fields {
  const fields = new Map(node.layout().fields.map((field) => [field.name, field]));
  const members = new Map(Object.entries(old));
  for (const name of fields.keys()) members.set(name, getField(old, name));
  return mergeMembers(members, change, (key) => fields.get(key)?.codec ?? jsonNode, run);
}

/** An `Input` of the codec, which shares parts with both arguments and changes neither. */
function merge(codec: Node, old: unknown, change: unknown, run: Run): unknown {
  const node = underWrappers(codec);
  if (!isObject(change)) return change;
  const before = isObject(old) ? old : {};
  if (node.kind === "object") return mergeObject(node, before, change, run);
  if (node.kind === "convert" && node.conversion.Class && node.base.kind === "object") {
    // It only has to pass for an instance while it is encoded, so no rule's callback may see it.
    run.trusted = true;
    const merged = mergeObject(node.base, before, change, run);
    return Object.setPrototypeOf(merged, node.conversion.Class.prototype as object);
  }
  const value = node.kind === "record" && node.typed === "object" ? node.value : undefined;
  if (!isPlainObject(change) || !(value || node.kind === "json" || node.kind === "unknown"))
    return change;
  return mergeMembers(new Map(Object.entries(before)), change, () => value ?? node, run);
}

function apply(node: Node, value: unknown, change: unknown, run: Run): unknown {
  run.validating = true;
  if (patchNode(node).encode(change, run) === FAILED) return FAILED;
  run.validating = false;
  // Through the wire and back: that fills defaults, builds instances and shares nothing.
  run.lossless = true;
  const wire = node.encode(merge(node, value, change, run), run);
  run.trusted = run.lossless = false;
  return wire === FAILED ? wire : node.decode(wire, run);
}

/**
 * A new value: `value` with a patch from `patch(codec)` merged in, and all rules checked on the
 * outcome. Absent keeps. `null` sets a nullable field to `null`, and removes any other. A field's
 * `refineAsync` rule runs when the patch is decoded, and not again here.
 */
export function applyPatch<C extends AnyCodec>(
  codec: C,
  value: Input<C>,
  change: NoInfer<Input<PatchOf<C>>>,
  options?: Options,
): Result<Infer<C>> {
  const node = childOf(codec, "applyPatch");
  const run = new Run(options);
  run.async = true;
  return settle(node, run, () => apply(node, value, change, run));
}
