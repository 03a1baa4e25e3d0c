import { setOwn, type Fields, type Node } from "@twoway/core/internal";
import { readValue } from "./value.js";
import {
  INT,
  NUMBER,
  type ARRAY,
  type RECORD,
  type Table,
  type TableOf,
  type TUPLE,
} from "../table.js";
import { isRekeyed } from "../../plans/records.js";
import { giveUp } from "../../runtime/give-up.js";
import { readNewKey } from "../../runtime/read/any-json.js";
import { readNumber } from "../../runtime/read/doubles.js";
import { noteItem } from "../../runtime/read/findings.js";
import { readInt } from "../../runtime/read/integers.js";
import { accepted, decodeMap, recover, rewind, runAt } from "../../runtime/read/plain.js";
import { reader, skipSpace } from "../../runtime/read/reader.js";
import { skipItem, withoutSkipped } from "../../runtime/read/skipped.js";

/** Checks the opening bracket and the depth, and gives the offset of what comes first inside. */
function enter(at: number, depth: number, bracket: number): number {
  const { bytes } = reader;
  if (bytes[at] !== bracket || depth >= reader.maxDepth) giveUp();
  return bytes[++at]! > 32 ? at : skipSpace(at);
}

/** From the end of an item, the offset of the next. After the last it is -1, with `reader.at` past `close`. */
function nextItem(close: number): number {
  const { bytes } = reader;
  let { at } = reader;
  if (bytes[at]! <= 32) at = skipSpace(at);
  if (bytes[at] === 44) return bytes[++at]! > 32 ? at : skipSpace(at);
  if (bytes[at] !== close) giveUp();
  reader.at = at + 1;
  return -1;
}

/** As `enter`, but an empty container gives -1, as `nextItem` does. */
function firstItem(at: number, depth: number, bracket: number): number {
  at = enter(at, depth, bracket);
  // In ASCII, each closing bracket comes two codes after its opening one.
  if (reader.bytes[at] !== bracket + 2) return at;
  reader.at = at + 1;
  return -1;
}

/** An item that does not fit goes to the plain path alone. */
export function readItem(table: Table, codec: Node, at: number, depth: number): unknown {
  const { shift } = reader;
  try {
    return readValue(table, at, depth);
  } catch (error) {
    return recover(error, at, shift, depth, codec);
  }
}

/**
 * Used in place of an array literal. V8 keeps statistics for each literal, and after one large input it
 * would put the arrays of every codec straight into the old generation.
 */
const listOf = <T>(...items: T[]): T[] => items;

/** Numbers have a literal of their own, so that V8 stores them unboxed. */
const pairOf = <T>(first: T, second: T): T[] =>
  typeof first === "number" && typeof second === "number" ? [first, second] : listOf(first, second);

/** The items from `at` on, where all are good. */
function readNumbers(areIntegers: boolean, at: number): number[] {
  const first = areIntegers ? readInt(at) : readNumber(at);
  if ((at = nextItem(93)) < 0) return listOf(first);
  const numbers = pairOf(first, areIntegers ? readInt(at) : readNumber(at));
  while ((at = nextItem(93)) >= 0) numbers.push(areIntegers ? readInt(at) : readNumber(at));
  return numbers;
}

/** A first `push` makes room for seventeen items, so the shortest arrays are made at their size. */
export function readArray(table: TableOf<typeof ARRAY>, opening: number, depth: number): unknown {
  const { inner } = table;
  let at = firstItem(opening, depth, 91);
  if (at < 0) return listOf();
  if (inner.kind === INT || inner.kind === NUMBER) {
    const { shift } = reader;
    try {
      return readNumbers(inner.kind === INT, at);
    } catch (error) {
      rewind(error, at, shift);
    }
  }
  const codec = table.node.item;
  let first: unknown;
  let second: unknown;
  let items: unknown[] | undefined;
  let count = 0;
  let skipped = 0;
  for (; at >= 0; at = nextItem(93)) {
    const { shift } = reader;
    const item = readItem(inner, codec, at, depth + 1);
    if (reader.lastFinding >= at) {
      const skips = reader.lastIssue >= at && table.node.skipping;
      if (skips) skipItem(at, shift, depth + 1, table.node);
      noteItem(opening, count + skipped, at, shift);
      if (skips) {
        skipped++;
        continue;
      }
    }
    if (items) items.push(item);
    else if (count === 0) first = item;
    else if (count === 1) second = item;
    else items = listOf(first, second, item);
    count++;
  }
  return items ?? (count === 1 ? listOf(first) : count ? listOf(first, second) : listOf());
}

export function readTuple(table: TableOf<typeof TUPLE>, opening: number, depth: number): unknown {
  const { node, detail: listed } = table;
  let first: unknown;
  let items: unknown[] | undefined;
  let count = 0;
  for (let at = firstItem(opening, depth, 91); at >= 0; at = nextItem(93)) {
    const inner = listed[count] ?? table.inner ?? giveUp();
    const item = readItem(inner, node.items[count] ?? node.rest!, at, depth + 1);
    if (items) items.push(item);
    else if (count === 0) first = item;
    else items = pairOf(first, item);
    count++;
  }
  if (count < listed.length) giveUp();
  return items ?? (count === 0 ? listOf() : listOf(first));
}

export function readRecord(table: TableOf<typeof RECORD>, opening: number, depth: number): unknown {
  const { node, inner } = table;
  const rekeyed = isRekeyed(node);
  const members: Fields = {};
  const order: string[] | undefined = node.typed === "map" ? [] : undefined;
  for (let at = firstItem(opening, depth, 123); at >= 0; at = nextItem(125)) {
    const key = readNewKey(at, members);
    const { at: start, shift } = reader;
    let item = readItem(inner, node.value, start, depth + 1);
    if (reader.lastIssue >= start && node.skipping) item = skipItem(start, shift, depth + 1, node);
    if (rekeyed && item === undefined) giveUp();
    setOwn(members, key, item);
    order?.push(key);
  }
  let value: unknown = members;
  if (rekeyed) {
    // Keys are decoded afterwards, since the plain path meets them in an object's order, not the text's.
    if (reader.lastFinding > opening && !node.skipping) giveUp();
    const { keysOnly } = table.detail;
    value = order
      ? decodeMap(keysOnly, members, order, depth)
      : accepted(keysOnly.decode(members, runAt(depth)));
  }
  return reader.lastFinding > opening && node.skipping ? withoutSkipped(value) : value;
}
