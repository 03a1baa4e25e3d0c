// The shared decoder of JSON values. For a value that does not fit it gives `FAILED`, or gives up.
import {
  FAILED,
  getOwn,
  isBeyondJson,
  isObject,
  jsonNode,
  setOwn,
  wireKeysOf,
  type Fields,
  type Node,
  type ResolvedField,
} from "@twoway/core/internal";
import { undeclaredKeys } from "./fields.js";
import { pickMember } from "./pick-member.js";
import { keyedMembers } from "./records.js";
import { fitsAsItIs, slotTable } from "./slot-value.js";
import { assemble, defaultOf } from "../assemble.js";
import { filled } from "../fill.js";
import type { ObjectTable } from "../object-table.js";
import { applyRules } from "../rules-table.js";
import { ASSIGNABLE, DEFAULT_ON_NULL, NULLABLE, OPTIONAL, REQUIRED } from "../slots.js";
import * as kinds from "../table.js";
import { promote, USES_PER_VALUE, type Table, type TableOf } from "../table.js";
import { giveUp } from "../../runtime/give-up.js";
import { ABSENT } from "../../runtime/read/members.js";
import type { Call } from "../../runtime/transform/call.js";
import { isPlainJson, isShortDecimal } from "../../runtime/transform/guards.js";
import { withoutKey } from "../../runtime/transform/parts.js";

/** Room for results is made at once, but a sparse array may claim any length. */
const MOST_RESERVED = 65_536;

const decodePlainly = (node: Node, wire: unknown, depth: number, call: Call): unknown =>
  call.accept(node.decode(wire, call.runAt(depth, false)));

/** A field's member under any of its names, even where that is not enumerable. */
function lookUp(field: ResolvedField, wire: Fields): unknown {
  if (!field.marks.aliases) return getOwn(wire, field.wireName);
  const present = [...wireKeysOf(field)].map((key) => getOwn(wire, key));
  const [first, second] = present.filter((member) => member !== undefined);
  return second === undefined ? first : giveUp();
}

function keepUndeclared(
  object: ObjectTable,
  wire: Fields,
  value: Fields,
  depth: number,
  call: Call,
): unknown {
  if (object.unknownKeys === "drop" && !call.watchesKeys) return value;
  const { byWireKey, reserved } = object.node.layout();
  for (const key of undeclaredKeys(wire, byWireKey)) {
    // A reserved key is dropped with a warning.
    if (object.unknownKeys !== "keep" || reserved.has(key)) return FAILED;
    const item = wire[key];
    const kept = object.rest
      ? decodeValue(object.rest, item, depth, call)
      : isPlainJson(item, depth, call)
        ? item
        : decodePlainly(jsonNode, item, depth, call);
    if (kept === FAILED) return kept;
    setOwn(value, key, kept);
  }
  return value;
}

/** The typed value of a slot that is not good as it is, or `ABSENT`, or `FAILED`. */
function decodeSlot(
  object: ObjectTable,
  index: number,
  flags: number,
  member: unknown,
  depth: number,
  call: Call,
): unknown {
  if (member === undefined) return flags & REQUIRED ? FAILED : ABSENT;
  if (member === null) {
    if (flags & DEFAULT_ON_NULL) return defaultOf(object.fields[index]!, depth, call);
    if (flags & NULLABLE) return null;
  }
  return decodeValue(slotTable(object, index, flags), member, depth, call);
}

/** Looks up and decodes the slots from `index` up to `end`, and says whether they all fit. */
function decodeByName(
  object: ObjectTable,
  index: number,
  end: number,
  wire: Fields,
  into: Fields,
  depth: number,
  call: Call,
): boolean {
  for (; index < end; index++) {
    const field = object.fields[index]!;
    const flags = object.flagsAt(index);
    let value = decodeSlot(object, index, flags, lookUp(field, wire), depth, call);
    if (value === FAILED) return false;
    if (value === ABSENT) value = field.optional ? undefined : defaultOf(field, depth, call);
    if (value !== undefined || !field.optional) setOwn(into, field.name, value);
  }
  return true;
}

/** Keys mostly come in declared order, and `for…in` reads them several times as fast as a look-up. */
function decodeFields(object: ObjectTable, wire: Fields, depth: number, call: Call): unknown {
  const { wireOrder, refs } = object;
  const into = new object.Empty();
  let next = 0;
  let hasOthers = false;
  for (const key in wire) {
    if (!Object.prototype.hasOwnProperty.call(wire, key)) break;
    const index = wireOrder.indexOf(key, next);
    if (index < 0) hasOthers = true;
    if (index < next) continue;
    // The fields that are passed over are absent, or come later.
    if (index > next && !decodeByName(object, next, index, wire, into, depth, call)) return FAILED;
    next = index;
    const flags = object.flagsAt(index);
    let value = wire[key];
    if (value === undefined) continue;
    if (!fitsAsItIs(object, index, flags, value)) {
      value = decodeSlot(object, index, flags, value, depth, call);
      if (value === FAILED) return value;
    }
    if (value === undefined && flags & OPTIONAL) next++;
    else if (flags & ASSIGNABLE) into[refs[next++ * 2] as string] = value;
    else setOwn(into, refs[next++ * 2] as string, value);
  }
  const isWhole =
    next === object.count || decodeByName(object, next, object.count, wire, into, depth, call);
  if (!isWhole) return FAILED;
  return hasOthers ? keepUndeclared(object, wire, into, depth, call) : into;
}

/** The members of inline fields make objects of their own, so all slots are decoded first. */
function decodeWithInline(object: ObjectTable, wire: Fields, depth: number, call: Call): unknown {
  const values = object.fields.map((field, index) => {
    const value = decodeSlot(
      object,
      index,
      object.flagsAt(index),
      lookUp(field!, wire),
      depth,
      call,
    );
    return value === FAILED ? giveUp() : value;
  });
  return keepUndeclared(object, wire, assemble(object, values, depth, call), depth, call);
}

function decodeObject(object: ObjectTable, wire: unknown, depth: number, call: Call): unknown {
  if (!isObject(wire) || !(depth++ < call.maxDepth)) return FAILED;
  return (object.typed === object ? decodeFields : decodeWithInline)(object, wire, depth, call);
}

function decodeList(
  listed: readonly Table[] | undefined,
  rest: Table | undefined,
  items: unknown,
  depth: number,
  call: Call,
): unknown {
  if (!Array.isArray(items) || !(depth < call.maxDepth)) return FAILED;
  const { length } = items;
  if (listed && length < listed.length) return FAILED;
  const results = new Array<unknown>(Math.min(length, MOST_RESERVED));
  for (let index = 0; index < length; index++) {
    const table = listed?.[index] ?? rest;
    const result = table ? decodeValue(table, items[index], depth + 1, call) : FAILED;
    if (result === FAILED) return result;
    results[index] = result;
  }
  return results;
}

function decodeRecord(
  table: TableOf<typeof kinds.RECORD>,
  wire: unknown,
  depth: number,
  call: Call,
): unknown {
  const members = keyedMembers(table, "decode", wire, depth, call);
  if (!members) return FAILED;
  const results = table.node.typed === "map" ? new Map<unknown, unknown>() : {};
  for (let index = 0; index < members.length; index += 2) {
    const result = decodeValue(table.inner, members[index + 1], depth + 1, call);
    if (result === FAILED) return result;
    if (results instanceof Map) results.set(members[index], result);
    else setOwn(results, members[index] as string, result);
  }
  return results;
}

/** A member gets the object without the tag, which needs no copy where it would drop the tag anyway. */
function decodeTagged(
  { node, detail }: TableOf<typeof kinds.TAGGED>,
  wire: unknown,
  depth: number,
  call: Call,
): unknown {
  const tag = isObject(wire) ? getOwn(wire, node.key) : undefined;
  const member = detail.decoders.get(tag);
  if (!member && tag !== undefined && node.versions) return FAILED;
  if (!member) return detail.otherwise ? decodeValue(detail.otherwise, wire, depth, call) : FAILED;
  const rest = member.ignoresTag && !call.watchesKeys ? wire : withoutKey(wire as Fields, node.key);
  return decodeValue(member.table, rest, depth, call);
}

export function decodeValue(table: Table, wire: unknown, depth: number, call: Call): unknown {
  if (table.kind >= kinds.OBJECT) return decodeCounted(table, wire, depth, call);
  switch (table.kind) {
    case kinds.STRING:
      return typeof wire === "string" ? wire : FAILED;
    case kinds.INT:
      // Adding zero turns -0 into 0.
      return Number.isSafeInteger(wire) ? (wire as number) + 0 : FAILED;
    case kinds.NUMBER:
      return Number.isFinite(wire) ? wire : FAILED;
    case kinds.BOOLEAN:
      return typeof wire === "boolean" ? wire : FAILED;
    case kinds.ENUM: {
      const typed = table.detail.byWire.get(wire);
      if (typed !== undefined) return typed;
      break;
    }
    case kinds.RULES: {
      const value = decodeValue(table.inner, wire, depth, call);
      return value === FAILED
        ? value
        : applyRules(table.detail.reading, table.node, value, depth, call);
    }
    case kinds.NULLABLE:
      return wire === null ? wire : decodeValue(table.inner, wire, depth, call);
    case kinds.DATE:
    case kinds.CONVERT: {
      const { node } = table;
      if (typeof wire !== "string" && isBeyondJson(wire)) break;
      const value = decodeValue(table.inner, wire, depth, call);
      if (value === FAILED) return value;
      return call.accept(node.conversion.toTyped(value, call.runAt(depth, false), node));
    }
    case kinds.BIGINT: {
      const isShort = Number.isSafeInteger(wire) && call.maxDigits >= 16;
      if (isShort && (table.node.min !== 0n || (wire as number) >= 0))
        return BigInt(wire as number);
      break;
    }
    case kinds.DECIMAL:
      if (isShortDecimal(wire, call)) return wire;
      break;
    case kinds.ANY:
      if (isPlainJson(wire, depth, call)) return wire;
      break;
    case kinds.FIELD:
    case kinds.FALLBACK:
    case kinds.SECRET:
      if (wire != null) return decodeValue(table.inner, wire, depth, call);
  }
  return decodePlainly(table.node, wire, depth, call);
}

/** Decodes with the table itself, though it may have generated code. */
function decodeByTable(table: Table, wire: unknown, depth: number, call: Call): unknown {
  switch (table.kind) {
    case kinds.OBJECT:
      return decodeObject(table.detail, wire, depth, call);
    case kinds.ARRAY:
      return decodeList(undefined, table.inner, wire, depth, call);
    case kinds.TUPLE:
      return decodeList(table.detail, table.inner, wire, depth, call);
    case kinds.RECORD:
      if (table.node.typed === "map" && isBeyondJson(wire)) break;
      return decodeRecord(table, wire, depth, call);
    case kinds.TAGGED:
      if (table.detail.watchesForTyped && isBeyondJson(wire)) break;
      return decodeTagged(table, wire, depth, call);
    case kinds.UNION: {
      if (table.detail.watchesForTyped && isBeyondJson(wire)) break;
      const member = pickMember(table.detail.decoding, wire, call);
      if (member) return decodeValue(member, wire, depth, call);
      break;
    }
    case kinds.PENDING:
      return decodeByTable(filled(table), wire, depth, call);
    default:
      return decodeValue(table satisfies kinds.Uncounted, wire, depth, call);
  }
  return decodePlainly(table.node, wire, depth, call);
}

/** Decodes a container, or the root of a call: with generated code, once it has been used enough. */
export function decodeCounted(table: Table, wire: unknown, depth: number, call: Call): unknown {
  // Generated code never looks at the keys that an object drops.
  if (call.watchesKeys) return decodeByTable(table, wire, depth, call);
  const hasCode =
    table.decode !== undefined ||
    ((table.countdown -= USES_PER_VALUE) <= 0 && promote(table, "decode", call.generate));
  return hasCode ? table.decode!(wire, depth, call) : decodeByTable(table, wire, depth, call);
}
