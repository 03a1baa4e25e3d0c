// The shared reader. Like generated code, each function takes `at`, the offset of a value, gives the
// typed value, and leaves the offset after it in `reader.at`.
import { FAILED, type Node } from "@twoway/core/internal";
import { readArray, readRecord, readTuple } from "./collections.js";
import { readEnum } from "./enum.js";
import { readObject } from "./object.js";
import { readRoute, readUnion } from "./union.js";
import { filled } from "../fill.js";
import { applyRules } from "../rules-table.js";
import * as kinds from "../table.js";
import { promote, tableOf, type Table, type TableOf } from "../table.js";
import { giveUp } from "../../runtime/give-up.js";
import { readAny } from "../../runtime/read/any-json.js";
import { readBoolean } from "../../runtime/read/booleans.js";
import { readDate } from "../../runtime/read/dates.js";
import { readNumber } from "../../runtime/read/doubles.js";
import { readBigint, readDecimal } from "../../runtime/read/exact-numbers.js";
import { readInt } from "../../runtime/read/integers.js";
import { plainCalls, readPlainly, recover, rewind } from "../../runtime/read/plain.js";
import { NULL_WORD, reader } from "../../runtime/read/reader.js";
import { readString } from "../../runtime/read/strings.js";

function readRuled(table: TableOf<typeof kinds.RULES>, at: number, depth: number): unknown {
  const { detail } = table;
  const value = readValue(table.inner, at, depth);
  if (reader.lastIssue >= at) return detail.runsOnBroken ? giveUp() : FAILED;
  const checked = applyRules(detail.reading, table.node, value, depth, plainCalls);
  return checked === FAILED ? giveUp() : checked;
}

function readConverted(table: TableOf<typeof kinds.CONVERT>, at: number, depth: number): unknown {
  const { node } = table;
  const value = readValue(table.inner, at, depth);
  if (reader.lastIssue >= at) return FAILED;
  return plainCalls.accept(node.conversion.toTyped(value, plainCalls.runAt(depth, false), node));
}

/** The kinds that few values have. They stand apart to keep `readValue` quick to optimise. */
function readUncommon(table: Table, at: number, depth: number): unknown {
  switch (table.kind) {
    case kinds.CONVERT:
      return readConverted(table, at, depth);
    case kinds.BIGINT:
      return readBigint(at, depth, table.node);
    case kinds.DECIMAL:
      return readDecimal(at, depth, table.node);
    case kinds.ANY:
      return readAny(at, depth, table.node.kind === "json");
    case kinds.WIDE: {
      const value = table.node.kind === "int" ? readInt(at) : readNumber(at);
      return Math.abs(value) > Number.MAX_SAFE_INTEGER ? giveUp() : value;
    }
    // Only the plain path turns issues into warnings, or keeps the input out of them.
    case kinds.FALLBACK:
    case kinds.SECRET: {
      const value = readValue(table.inner, at, depth);
      const last = table.kind === kinds.SECRET ? reader.lastFinding : reader.lastIssue;
      return last >= at ? giveUp() : value;
    }
    case kinds.FIELD:
      // A text is never absent, so only a `null` can call for the default.
      if (reader.bytes[at] !== 110) return readValue(table.inner, at, depth);
  }
  return readPlainly(at, depth, table.node);
}

export function readValue(table: Table, at: number, depth: number): unknown {
  if (table.kind >= kinds.OBJECT) return readCounted(table, at, depth);
  switch (table.kind) {
    case kinds.STRING:
      return readString(at);
    case kinds.INT:
      return readInt(at);
    case kinds.NUMBER:
      return readNumber(at);
    case kinds.BOOLEAN:
      return readBoolean(at);
    case kinds.ENUM:
      return readEnum(table.detail, table.node, at, depth);
    case kinds.RULES:
      return readRuled(table, at, depth);
    case kinds.NULLABLE:
      if (reader.view.getInt32(at, true) !== NULL_WORD) return readValue(table.inner, at, depth);
      reader.at = at + 4;
      return null;
    case kinds.DATE:
      return readDate(at) ?? readConverted(table, at, depth);
    default:
      return readUncommon(table, at, depth);
  }
}

/** Reads with the table itself, though it may have generated code. */
function readByTable(table: Table, at: number, depth: number): unknown {
  switch (table.kind) {
    case kinds.OBJECT:
      return readObject(table.detail, at, depth);
    case kinds.ARRAY:
      return readArray(table, at, depth);
    case kinds.UNION:
      return readUnion(table, at, depth);
    case kinds.RECORD:
      return readRecord(table, at, depth);
    case kinds.TUPLE:
      return readTuple(table, at, depth);
    case kinds.TAGGED:
      return readRoute(table.detail.route, table.node, at, depth);
    case kinds.PENDING:
      return readByTable(filled(table), at, depth);
    default:
      return readValue(table satisfies kinds.Uncounted, at, depth);
  }
}

function readByCode(table: Table, at: number, depth: number): unknown {
  const { shift } = reader;
  try {
    return table.read!(at, depth);
  } catch (error) {
    rewind(error, at, shift);
    return readByTable(table, at, depth);
  }
}

/** Reads a container, or the root of a call: with generated code, once it has been used enough. */
export function readCounted(table: Table, at: number, depth: number): unknown {
  const hasCode =
    table.read !== undefined || (--table.countdown <= 0 && promote(table, "read", reader.generate));
  return hasCode ? readByCode(table, at, depth) : readByTable(table, at, depth);
}

/** For generated code that has thrown `error` on a member or an item: the tables read it again. */
export function readAgain(
  error: unknown,
  at: number,
  shift: number,
  depth: number,
  codec: Node,
): unknown {
  rewind(error, at, shift);
  try {
    return readByTable(tableOf(codec), at, depth);
  } catch (again) {
    return recover(again, at, shift, depth, codec);
  }
}
