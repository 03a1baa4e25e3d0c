import { missingKey } from "./missing-key.js";
import { handleUndeclared } from "./undeclared.js";
import type { Fields, ResolvedField } from "../../model/layout.js";
import { FAILED, type ObjectNode } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { getOwn, isObject, setOwn } from "../../values/objects.js";

/** It stands apart, since a closure would make each call of its maker allocate. */
const undeclaredKeys = (node: ObjectNode, wire: Fields) => (): string[] =>
  Object.keys(wire).filter((key) => !node.layout().byWireKey.has(key));

/** A field's typed value, `undefined` where it stays absent, or `FAILED`. */
function lookUp(node: ObjectNode, field: ResolvedField, wire: Fields, run: Run): unknown {
  const { codec, marks, default: filler } = field;
  if (marks.inline) return marks.inline.decode(wire, field, run);
  const item = marks.aliases ? marks.aliases.find(wire, field, run) : getOwn(wire, field.wireName);
  if (item === FAILED && marks.aliases) return item;
  if (item !== undefined && !(item === null && filler?.onNull)) return codec.decode(item, run);
  if (filler) return filler.typed(codec, run);
  return field.optional ? undefined : missingKey(codec, run, undeclaredKeys(node, wire));
}

/** Decodes a field into `value`, and gives whether it is good. `member` is its own, where known. */
function decodeField(
  node: ObjectNode,
  field: ResolvedField,
  wire: Fields,
  value: Fields,
  run: Run,
  member?: unknown,
): boolean {
  if (run.full) return false;
  run.keys[run.depth - 1] = field.wireName;
  const { direct } = field;
  const item =
    direct && member !== undefined ? direct(member, run) : lookUp(node, field, wire, run);
  if (item === FAILED) return false;
  if (item !== undefined || !field.optional) setOwn(value, field.name, item);
  return true;
}

export function decodeObject(node: ObjectNode, wire: unknown, run: Run): unknown {
  if (!isObject(wire)) return run.mismatch(node, "an object", wire);
  const { fields } = node.layout();
  const level = run.enter(wire);
  const before = run.issues.length;
  const value: Fields = {};
  let failed: string[] | undefined;
  let index = 0;

  run.source?.refuseRepeats(node, wire, run);
  // Keys mostly come in declared order, and `for…in` reads them several times as fast as a look-up.
  for (const key in wire) {
    if (index === fields.length || !Object.prototype.hasOwnProperty.call(wire, key)) break;
    for (let met = false; !met && index < fields.length;) {
      const field = fields[index++] as ResolvedField;
      met = field.wireName === key;
      const member = met ? wire[key] : undefined;
      if (!decodeField(node, field, wire, value, run, member)) (failed ??= []).push(field.name);
    }
  }
  while (index < fields.length) {
    const field = fields[index++] as ResolvedField;
    if (!decodeField(node, field, wire, value, run)) (failed ??= []).push(field.name);
  }
  handleUndeclared(node, "decode", wire, value, run);

  run.depth = level;
  if (!failed && run.issues.length === before) return value;
  run.broken = { input: wire, value, failed };
  return FAILED;
}
