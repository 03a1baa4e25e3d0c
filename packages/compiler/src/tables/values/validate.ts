// The shared checker of typed values, for `is` and `validate`. It builds nothing and words nothing.
// `false` is a verdict. Where only the plain path can tell, it gives up.
import { FAILED, isObject, jsonNode, type Fields, type Node } from "@twoway/core/internal";
import { inheritedField, undeclaredKeys } from "./fields.js";
import { pickMember } from "./pick-member.js";
import { keyedMembers } from "./records.js";
import { fitsAsItIs, slotTable } from "./slot-value.js";
import { toBase } from "./to-base.js";
import { filled } from "../fill.js";
import type { ObjectTable } from "../object-table.js";
import { applyRules } from "../rules-table.js";
import { NULLABLE, OPTIONAL } from "../slots.js";
import * as kinds from "../table.js";
import { promote, USES_PER_VALUE, type Table, type TableOf } from "../table.js";
import { giveUp } from "../../runtime/give-up.js";
import type { Call } from "../../runtime/transform/call.js";
import { isPlainJson, isShortDecimal, isWritableDate } from "../../runtime/transform/guards.js";
import { labelOf } from "../../runtime/transform/members.js";

function isValidPlainly(node: Node, value: unknown, depth: number, call: Call): boolean {
  const run = call.runAt(depth, true);
  const wire = node.encode(value, run);
  if (wire === FAILED && !run.abandoned) return false;
  call.accept(wire);
  return true;
}

function hasValidUndeclared(
  object: ObjectTable,
  owner: Fields,
  depth: number,
  call: Call,
): boolean {
  const { node, rest } = object;
  if (object.unknownKeys === "reject") return !undeclaredKeys(owner, node.declared).length;
  return undeclaredKeys(owner, object.reserved).every((key) =>
    rest
      ? isValid(rest, owner[key], depth, call)
      : isPlainJson(owner[key], depth, call) || isValidPlainly(jsonNode, owner[key], depth, call),
  );
}

function isValidObject(
  { typed: object }: ObjectTable,
  owner: unknown,
  depth: number,
  call: Call,
): boolean {
  if (!isObject(owner)) return false;
  if (!(depth++ < call.maxDepth)) giveUp();
  const { count } = object;
  const items = object.typedOrder.gather(owner);
  for (let index = 0; index < count; index++) {
    const flags = object.flagsAt(index);
    let item = items[index];
    if (fitsAsItIs(object, index, flags, item)) continue;
    if (item === undefined) item = inheritedField(owner, object.refs[index * 2] as string);
    if (item === undefined) {
      if (!(flags & OPTIONAL)) return false;
    } else if (item !== null || !(flags & NULLABLE)) {
      if (!isValid(slotTable(object, index, flags), item, depth, call)) return false;
    }
  }
  const drops = object.unknownKeys === "drop" || object.unknownKeys === "warn";
  return drops || hasValidUndeclared(object, owner, depth, call);
}

function isValidList(
  listed: readonly Table[] | undefined,
  rest: Table | undefined,
  items: unknown,
  depth: number,
  call: Call,
): boolean {
  if (!Array.isArray(items) || (listed && items.length < listed.length)) return false;
  if (!(depth < call.maxDepth)) giveUp();
  for (let index = 0; index < items.length; index++) {
    const table = listed?.[index] ?? rest;
    if (!table || !isValid(table, items[index], depth + 1, call)) return false;
  }
  return true;
}

function isValidRecord(
  table: TableOf<typeof kinds.RECORD>,
  value: unknown,
  depth: number,
  call: Call,
): boolean {
  const members = keyedMembers(table, "validate", value, depth, call);
  if (!members) return false;
  for (let index = 1; index < members.length; index += 2) {
    if (!isValid(table.inner, members[index], depth + 1, call)) return false;
  }
  return true;
}

export function isValid(table: Table, value: unknown, depth: number, call: Call): boolean {
  if (table.kind >= kinds.OBJECT) return isValidCounted(table, value, depth, call);
  switch (table.kind) {
    case kinds.STRING:
      return typeof value === "string";
    case kinds.INT:
      return Number.isSafeInteger(value);
    case kinds.NUMBER:
      return Number.isFinite(value);
    case kinds.BOOLEAN:
      return typeof value === "boolean";
    case kinds.ENUM:
      return table.detail.texts.has(value);
    case kinds.RULES: {
      const checks = table.detail.validating;
      if (!checks) break;
      const before = call.filled;
      if (!isValid(table.inner, value, depth, call)) return false;
      if (checks.watchesDefaults && call.filled > before) giveUp();
      return applyRules(checks.rules, table.node, value, depth, call, true) !== FAILED;
    }
    case kinds.NULLABLE:
      return value === null || isValid(table.inner, value, depth, call);
    case kinds.DATE:
    case kinds.CONVERT: {
      if (table.detail) return isWritableDate(value);
      const { Class, name } = table.node.conversion;
      if (Class) return value instanceof Class && isValid(table.inner, value, depth, call);
      // A callback gives an `Input` of the base, which may leave defaults out.
      if (name === "custom" || table.node.oneWay) break;
      return isValid(table.inner, toBase(table.node, value, depth, call, true), depth, call);
    }
    case kinds.BIGINT: {
      // Only an integer of any size is held to `maxDigits` while it is short.
      const { min } = table.node;
      const isShort = typeof value === "bigint" && Number.isSafeInteger(Number(value));
      if (isShort && min !== undefined) return value >= min;
      break;
    }
    case kinds.DECIMAL:
      if (isShortDecimal(value, call)) return true;
      break;
    case kinds.ANY:
      if (isPlainJson(value, depth, call)) return true;
      break;
    case kinds.FIELD:
    case kinds.FALLBACK:
    case kinds.SECRET:
      if (value !== undefined) return isValid(table.inner, value, depth, call);
  }
  return isValidPlainly(table.node, value, depth, call);
}

/** Checks with the table itself, though it may have generated code. */
function isValidByTable(table: Table, value: unknown, depth: number, call: Call): boolean {
  let member: Table | undefined = table;
  switch (table.kind) {
    case kinds.OBJECT:
      return isValidObject(table.detail, value, depth, call);
    case kinds.ARRAY:
      return isValidList(undefined, table.inner, value, depth, call);
    case kinds.TUPLE:
      return isValidList(table.detail, table.inner, value, depth, call);
    case kinds.RECORD:
      return isValidRecord(table, value, depth, call);
    case kinds.PENDING:
      return isValidByTable(filled(table), value, depth, call);
    case kinds.UNION:
      member = pickMember(table.detail.encoding, value, call);
      break;
    case kinds.TAGGED:
      member = table.detail.taggedCases.get(labelOf(table.node, value, depth, true, call))?.table;
      break;
    default:
      table satisfies kinds.Uncounted;
  }
  return member
    ? isValid(member, value, depth, call)
    : isValidPlainly(table.node, value, depth, call);
}

/** Checks a container, or the root of a call: with generated code, once it has been used enough. */
export function isValidCounted(table: Table, value: unknown, depth: number, call: Call): boolean {
  const hasCode =
    table.validate !== undefined ||
    ((table.countdown -= USES_PER_VALUE) <= 0 && promote(table, "validate", call.generate));
  return hasCode
    ? table.validate!(value, depth, call) !== FAILED
    : isValidByTable(table, value, depth, call);
}
