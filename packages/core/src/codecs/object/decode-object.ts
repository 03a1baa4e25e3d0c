import { jsonNode } from "../any-json.js";
import { quote } from "../../issues/describe-value.js";
import type { Report } from "../../issues/draft.js";
import type { Fields, Layout, ResolvedField } from "../../model/layout.js";
import { FAILED, type Node, type ObjectNode } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { getOwn, isObject, setOwn } from "../../values/objects.js";

/** Reports the key being visited as absent. `others` are the keys that might be meant for it. */
export function missingKey(node: Node, run: Run, others: () => string[] = () => []): typeof FAILED {
  const key = String(run.keys[run.depth - 1]);
  const expected = `the key ${quote(key)}`;
  const message = `expected ${expected}, but it is missing`;
  return run.fail(node, { code: "missing", expected, message, nearMiss: [key, others] });
}

/** The report for the key being visited, which is none of `known`. */
export function unknownKey(key: string, known: () => Iterable<string>): Report {
  const detail = ` ${quote(key)}`;
  return {
    code: "unknown_key",
    message: "unknown key",
    detail,
    atKey: true,
    nearMiss: [key, known],
  };
}

/** A field's typed value, `undefined` where it stays absent, or `FAILED`. */
function decodeField(node: ObjectNode, field: ResolvedField, wire: Fields, run: Run): unknown {
  const { codec, marks } = field;
  if (marks.inline) return marks.inline.decode(wire, field, run);
  const key = marks.aliases ? marks.aliases.keyIn(wire, field, run) : field.wireName;
  if (typeof key !== "string") return FAILED;
  run.keys[run.depth - 1] = key;
  const item = getOwn(wire, key);
  if (item !== undefined && !(item === null && field.default?.onNull)) {
    return codec.decode(item, run);
  }
  if (field.default) return field.default.typed(codec, run);
  return field.optional ? undefined : missingKey(codec, run, undeclaredKeys.bind(null, node, wire));
}

function undeclaredKeys(node: ObjectNode, wire: Fields): string[] {
  return Object.keys(wire).filter((key) => !node.layout().byWireKey.has(key));
}

/**
 * The members for the fields, as far as the keys come in declared order, which they mostly do. A
 * `for…in` reads them several times as fast as looking each name up.
 */
function membersInOrder(wire: Fields, fields: readonly ResolvedField[]): unknown[] {
  const members = new Array<unknown>(fields.length);
  let index = 0;
  for (const key in wire) {
    while (index < fields.length && fields[index]?.wireName !== key) index++;
    if (index === fields.length || !Object.prototype.hasOwnProperty.call(wire, key)) break;
    members[index++] = wire[key];
  }
  return members;
}

function decodeUndeclared(
  node: ObjectNode,
  layout: Layout,
  wire: Fields,
  value: Fields,
  run: Run,
): void {
  const mode = node.settings.unknownKeys;
  for (const key of Object.keys(wire)) {
    if (run.full) break;
    if (layout.byWireKey.has(key) || wire[key] === undefined) continue;
    run.keys[run.depth - 1] = key;
    if (mode === "reject")
      run.fail(
        node,
        unknownKey(key, () => layout.byWireKey.keys()),
      );
    else if (mode === "keep" && !layout.reserved.has(key)) {
      setOwn(value, key, jsonNode.decode(wire[key], run));
    } else {
      run.dropped++;
      const hint = "it is not kept, since a field has that name";
      if (mode === "keep") run.warn(run.draft(node, { ...unknownKey(key, () => []), hint }));
    }
  }
}

export function decodeObject(node: ObjectNode, wire: unknown, run: Run): unknown {
  if (!isObject(wire)) return run.mismatch(node, "an object", wire);
  const layout = node.layout();
  const mode = node.settings.unknownKeys;
  const { fields } = layout;
  const members = membersInOrder(wire, fields);
  const level = run.enter(wire);
  const before = run.issues.length;
  const value: Fields = {};
  let failed: string[] | undefined;

  run.source?.refuseRepeats(node, wire, run);
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as ResolvedField;
    const member = members[index];
    run.keys[level] = field.wireName;
    const item =
      member !== undefined && field.direct
        ? field.direct(member, run)
        : decodeField(node, field, wire, run);
    if (item === FAILED) {
      (failed ??= []).push(field.name);
      if (run.full) break;
    } else if (item !== undefined || !field.optional) setOwn(value, field.name, item);
  }
  if (mode !== "drop" || run.decisions) decodeUndeclared(node, layout, wire, value, run);

  run.depth = level;
  if (run.issues.length === before) return value;
  run.broken = { input: wire, value, failed: failed ?? [] };
  return FAILED;
}
