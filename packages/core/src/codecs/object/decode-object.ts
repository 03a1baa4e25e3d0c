import { missingKey } from "./missing-key.js";
import { handleUndeclared } from "./undeclared.js";
import { AN_OBJECT } from "../../issues/catalogue/types.js";
import type { Fields, ResolvedField } from "../../model/layout.js";
import { FAILED, type ObjectNode } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { getOwn, isObject, setOwn } from "../../values/objects.js";

/** Defined out here, since an inner closure would make every call of `lookUp` allocate. */
const undeclaredKeys = (node: ObjectNode, wire: Fields) => (): string[] =>
  Object.keys(wire).filter((key) => !node.layout().byWireKey.has(key));

/** A field's typed value, `undefined` where it stays absent, or `FAILED`. */
function lookUp(node: ObjectNode, field: ResolvedField, wire: Fields, run: Run): unknown {
  if (run.full) return FAILED;
  const { codec, marks, default: filler } = field;
  run.keys[run.depth - 1] = field.wireName;
  if (marks.inline) return marks.inline.decode(wire, field, run);
  const item = marks.aliases ? marks.aliases.find(wire, field, run) : getOwn(wire, field.wireName);
  if (item === FAILED && marks.aliases) return item;
  if (item !== undefined && !(item === null && filler?.onNull)) return codec.decode(item, run);
  if (filler) return filler.typed(codec, run);
  return field.optional ? undefined : missingKey(codec, run, undeclaredKeys(node, wire));
}

/** Stores a field's result in the typed value, or adds its name to `failed`. */
function store(field: ResolvedField, item: unknown, value: Fields, failed: string[]): void {
  if (item === FAILED) failed.push(field.name);
  else if (item === undefined && field.optional) return;
  else if (field.assignable) value[field.name] = item;
  else setOwn(value, field.name, item);
}

export function decodeObject(node: ObjectNode, wire: unknown, run: Run): unknown {
  if (!isObject(wire)) return run.mismatch(node, AN_OBJECT, wire);
  const { fields } = node.layout();
  const level = run.enter(wire);
  const before = run.issues.length;
  const value: Fields = {};
  const failed: string[] = [];
  let index = 0;

  run.source?.refuseRepeats(node, wire, run);
  // Keys mostly come in declared order, and `for…in` reads them several times as fast as a look-up.
  for (const key in wire) {
    if (!Object.prototype.hasOwnProperty.call(wire, key)) break;
    let field = fields[index++];
    // The fields that are passed over are absent, or come later.
    for (; field && field.wireName !== key; field = fields[index++]) {
      store(field, lookUp(node, field, wire, run), value, failed);
    }
    if (!field) break;
    const member = wire[key];
    if (field.isString && field.assignable && typeof member === "string")
      value[field.name] = member;
    else {
      run.keys[level] = key;
      const direct = member !== undefined && !run.full && field.direct;
      store(field, direct ? direct(member, run) : lookUp(node, field, wire, run), value, failed);
    }
  }
  while (index < fields.length) {
    const field = fields[index++] as ResolvedField;
    store(field, lookUp(node, field, wire, run), value, failed);
  }
  handleUndeclared(node, "decode", wire, value, run);

  run.depth = level;
  if (!failed.length && run.issues.length === before) return value;
  run.broken = { input: wire, value, failed };
  return FAILED;
}
