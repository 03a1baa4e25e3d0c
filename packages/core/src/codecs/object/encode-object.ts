import { missingKey } from "./missing-key.js";
import { handleUndeclared } from "./undeclared.js";
import { AN_OBJECT } from "../../issues/catalogue/types.js";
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

export function encodeObject(node: ObjectNode, value: unknown, run: Run): unknown {
  if (!isObject(value)) return run.mismatch(node, AN_OBJECT, value);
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
    else if (field.assignable) wire[field.wireName] = item;
    else setOwn(wire, field.wireName, item);
  }
  handleUndeclared(node, "encode", value, wire, run);
  // A URL or the like holds more than its keys show. Count that as a dropped key, so that a member
  // for its class wins.
  if (run.decisions && classNameOf(value) !== "Object") run.dropped++;

  run.depth = level;
  if (run.issues.length === before) return wire;
  run.broken = { input: value, value, failed };
  return FAILED;
}
