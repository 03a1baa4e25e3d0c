import { ARRAY, BOOLEAN, NULL, NUMBER, OBJECT, STRING, type Node } from "@twoway/core/internal";
import { readEnum } from "./enum.js";
import { readValue } from "./value.js";
import type { TableOf, UNION } from "../table.js";
import type { Route } from "../union-table.js";
import { giveUp } from "../../runtime/give-up.js";
import { readPlainly } from "../../runtime/read/plain.js";
import { reader } from "../../runtime/read/reader.js";
import { memberByKeys, NO_TAG } from "../../runtime/read/tags.js";

/** The JSON type of the value that starts with `byte`, if it is one. */
function typeOf(byte: number): number {
  if (byte === 123) return OBJECT;
  if (byte === 34) return STRING;
  if (byte === 91) return ARRAY;
  return byte < 58 ? NUMBER : byte === 110 ? NULL : BOOLEAN;
}

/** Follows an object's tags and keys to its member, and reads it. `node` decides what they leave open. */
export function readRoute(route: Route, node: Node, at: number, depth: number): unknown {
  while (route.tag) {
    const tag = route.tag.find(at, depth);
    route = tag >= 0 ? route.cases[tag]! : tag === NO_TAG ? route.absent! : route.unlisted!;
  }
  if (route.member) return readValue(route.member, at, depth);
  if (route.listed) return readEnum(route.listed, node, at, depth);
  const { keys, distinguishing, cases } = route;
  const index = keys
    ? memberByKeys(at, depth, keys, distinguishing!.needs, distinguishing!.risks)
    : cases.length - 1;
  if (index < 0) return readPlainly(at, depth, node);
  const value = readValue(cases[index]!.member!, at, depth);
  // After an issue, the plain path might report on another member.
  return reader.lastFinding >= at ? giveUp() : value;
}

export function readUnion(table: TableOf<typeof UNION>, at: number, depth: number): unknown {
  const { detail, node } = table;
  if (detail.listed) return readEnum(detail.listed, node, at, depth);
  const value = readRoute(detail.routeFor(typeOf(reader.bytes[at]!)), node, at, depth);
  return detail.hasSecret && reader.lastFinding >= at ? giveUp() : value;
}
