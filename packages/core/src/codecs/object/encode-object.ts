import { missingKey, unknownKey } from "./decode-object.js";
import { jsonNode } from "../any-json.js";
import type { Fields, ResolvedField } from "../../model/layout.js";
import { FAILED, type ObjectNode } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { classNameOf, getField, isObject, setOwn } from "../../values/objects.js";

/** A field's wire value, `undefined` where it is left out, or `FAILED`. */
function encodeField(field: ResolvedField, item: unknown, run: Run): unknown {
  if (item !== undefined) {
    const wire = field.codec.encode(item, run);
    const omits = item === null && field.nullish && run.options.omitNulls && !run.lossless;
    return omits && wire === null ? undefined : wire;
  }
  if (field.default && !run.validating) return field.default.wire(field.codec, run);
  return field.optional ? undefined : missingKey(field.codec, run);
}

function encodeUndeclared(node: ObjectNode, value: Fields, wire: Fields, run: Run): void {
  const mode = node.settings.unknownKeys;
  // A URL or the like holds more than its keys show, so a member that knows it loses less.
  if (classNameOf(value) !== "Object") run.dropped++;
  for (const key of Object.keys(value)) {
    if (run.full) break;
    if (node.declared.has(key) || value[key] === undefined) continue;
    run.keys[run.depth - 1] = key;
    if (mode === "reject" && run.validating)
      run.fail(
        node,
        unknownKey(key, () => node.declared.keys()),
      );
    // A hidden field counts as no loss, or a union would prefer a member that writes it.
    else if (node.layout().reserved.has(key)) continue;
    else if (mode === "keep") setOwn(wire, key, jsonNode.encode(value[key], run));
    else run.dropped++;
  }
}

export function encodeObject(node: ObjectNode, value: unknown, run: Run): unknown {
  if (!isObject(value)) return run.mismatch(node, "an object", value);
  const level = run.enter(value);
  const before = run.issues.length;
  const wire: Fields = {};
  let failed: string[] | undefined;

  for (const field of node.layout().fields) {
    run.keys[level] = field.name;
    const item = encodeField(field, getField(value, field.name), run);
    if (item === FAILED) {
      (failed ??= []).push(field.name);
      if (run.full) break;
    } else if (item === undefined) continue;
    else if (field.marks.inline) field.marks.inline.spread(item as Fields, field, wire);
    else setOwn(wire, field.wireName, item);
  }
  if (node.settings.unknownKeys !== "drop" || run.decisions)
    encodeUndeclared(node, value, wire, run);

  run.depth = level;
  if (run.issues.length === before) return wire;
  run.broken = { input: value, value, failed: failed ?? [] };
  return FAILED;
}
