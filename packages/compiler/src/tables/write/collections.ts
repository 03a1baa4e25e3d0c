// Each item is followed by a comma, and `close` puts the bracket in place of the last.
import { writeValue } from "./value.js";
import type { RECORD, Table, TableOf, TUPLE } from "../table.js";
import { keyedMembers } from "../values/records.js";
import { giveUp } from "../../runtime/give-up.js";
import type { Call } from "../../runtime/transform/call.js";
import { writeKey } from "../../runtime/write/any-json.js";
import { bytes } from "../../runtime/write/buffer.js";
import { close, endItem } from "../../runtime/write/output.js";

function enteredArray(value: unknown, depth: number, call: Call): readonly unknown[] {
  return Array.isArray(value) && depth < call.maxDepth ? value : giveUp();
}

export function writeArray(
  item: Table,
  at: number,
  value: unknown,
  depth: number,
  call: Call,
): number {
  const items = enteredArray(value, depth, call);
  const { length } = items;
  bytes[at++] = 0x5b;
  for (let index = 0; index < length; index++) {
    at = endItem(writeValue(item, at, items[index], depth + 1, call));
  }
  return close(at, 0x5d);
}

export function writeTuple(
  { detail: listed, inner: rest }: TableOf<typeof TUPLE>,
  at: number,
  value: unknown,
  depth: number,
  call: Call,
): number {
  const items = enteredArray(value, depth, call);
  const { length } = items;
  if (length < listed.length) giveUp();
  bytes[at++] = 0x5b;
  for (let index = 0; index < length; index++) {
    at = endItem(writeValue(listed[index] ?? rest ?? giveUp(), at, items[index], depth + 1, call));
  }
  return close(at, 0x5d);
}

export function writeRecord(
  table: TableOf<typeof RECORD>,
  at: number,
  value: unknown,
  depth: number,
  call: Call,
): number {
  const members = keyedMembers(table, "encode", value, depth, call) ?? giveUp();
  bytes[at++] = 0x7b;
  for (let index = 0; index < members.length; index += 2) {
    at = writeKey(at, members[index] as string);
    at = endItem(writeValue(table.inner, at, members[index + 1], depth + 1, call));
  }
  return close(at, 0x7d);
}
