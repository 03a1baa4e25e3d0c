// The shared writer. Like generated code, each function takes `at`, the offset to write at, and gives
// the offset after what it wrote. It gives up on any value that does not fit.
import { FAILED, type Node } from "@twoway/core/internal";
import { writeArray, writeRecord, writeTuple } from "./collections.js";
import { writeFields, writeObject, writeTagged } from "./object.js";
import { filled } from "../fill.js";
import { applyRules } from "../rules-table.js";
import * as kinds from "../table.js";
import { promote, type Table, type TableOf } from "../table.js";
import { pickMember } from "../values/pick-member.js";
import { toBase } from "../values/to-base.js";
import { giveUp } from "../../runtime/give-up.js";
import type { Call } from "../../runtime/transform/call.js";
import { isShortDecimal } from "../../runtime/transform/guards.js";
import { writeBigint, writeJson, writeMembers } from "../../runtime/write/any-json.js";
import { writeDate } from "../../runtime/write/dates.js";
import { writeDouble } from "../../runtime/write/doubles.js";
import { writeInteger } from "../../runtime/write/integers.js";
import { bytes, view } from "../../runtime/write/buffer.js";
import { writeRaw, writeString } from "../../runtime/write/strings.js";

type Write = (table: Table, at: number, value: unknown, depth: number, call: Call) => number;

const encodePlainly = (node: Node, value: unknown, depth: number, call: Call): unknown =>
  call.accept(node.encode(value, call.runAt(depth, false)));

/** Writes what the table's plain function encodes. */
export const writePlainly: Write = (table, at, value, depth, call) =>
  writeJson(at, encodePlainly(table.node, value, depth, call), "wire", 0, call);

export function writeNull(at: number): number {
  view.setInt32(at, 0x6e756c6c);
  return at + 4;
}

export function writeBoolean(at: number, value: unknown): number {
  if (value === true) {
    view.setInt32(at, 0x74727565);
    return at + 4;
  }
  if (value !== false) giveUp();
  view.setInt32(at, 0x66616c73);
  bytes[at + 4] = 0x65;
  return at + 5;
}

/** Ends a string whose content has been written up to `at`. */
function closeQuote(at: number): number {
  bytes[at] = 0x22;
  return at + 1;
}

/** `write` writes the value itself. The rules must be such as the writer can check. */
function writeRuled(
  table: TableOf<typeof kinds.RULES>,
  at: number,
  value: unknown,
  depth: number,
  call: Call,
  write: Write,
): number {
  const { rules, watchesDefaults } = table.detail.writing!;
  const before = watchesDefaults ? call.filled : 0;
  at = write(table.inner, at, value, depth, call);
  if (watchesDefaults && call.filled > before) giveUp();
  return applyRules(rules, table.node, value, depth, call) === FAILED ? giveUp() : at;
}

/** The kinds that few values have. They stand apart to keep `writeValue` quick to optimise. */
function writeUncommon(
  table: Table,
  at: number,
  value: unknown,
  depth: number,
  call: Call,
): number {
  switch (table.kind) {
    case kinds.CONVERT:
      return writeValue(
        table.inner,
        at,
        toBase(table.node, value, depth, call, false),
        depth,
        call,
      );
    case kinds.BIGINT: {
      const { name, min, max } = table.node;
      if (typeof value !== "bigint" || (min !== undefined && (value < min || value > max!)))
        giveUp();
      if (name !== "bigint") return writeBigint(at, value, call);
      bytes[at] = 0x22;
      return closeQuote(writeBigint(at + 1, value, call));
    }
    case kinds.DECIMAL:
      if (isShortDecimal(value, call)) return writeRaw(at, value as string);
      break;
    case kinds.ANY:
      return writeJson(at, value, table.node.kind === "json" ? "json" : "unknown", depth, call);
    case kinds.WIDE:
      if (Number.isSafeInteger(value) && value !== 0) return writeInteger(at, value as number);
      break;
    case kinds.QUOTED:
      if (!table.inner) break;
      bytes[at] = 0x22;
      return closeQuote(writeValue(table.inner, at + 1, value, depth, call));
    case kinds.FIELD:
    case kinds.FALLBACK:
    case kinds.SECRET:
      if (value !== undefined) return writeValue(table.inner, at, value, depth, call);
  }
  return writePlainly(table, at, value, depth, call);
}

export function writeValue(
  table: Table,
  at: number,
  value: unknown,
  depth: number,
  call: Call,
): number {
  if (table.kind >= kinds.OBJECT) return writeCounted(table, at, value, depth, call);
  switch (table.kind) {
    case kinds.STRING:
      return typeof value === "string" ? writeString(at, value) : giveUp();
    case kinds.INT:
      return Number.isSafeInteger(value) ? writeInteger(at, value as number) : giveUp();
    case kinds.NUMBER:
      return Number.isFinite(value) ? writeDouble(at, value as number) : giveUp();
    case kinds.BOOLEAN:
      return writeBoolean(at, value);
    case kinds.ENUM: {
      const text = table.detail.texts.get(value);
      return text ? writeRaw(at, text) : writePlainly(table, at, value, depth, call);
    }
    case kinds.RULES:
      return table.detail.writing
        ? writeRuled(table, at, value, depth, call, writeValue)
        : writePlainly(table, at, value, depth, call);
    case kinds.NULLABLE:
      return value === null ? writeNull(at) : writeValue(table.inner, at, value, depth, call);
    case kinds.DATE:
      bytes[at] = 0x22;
      return closeQuote(writeDate(at + 1, value as Date));
    default:
      return writeUncommon(table, at, value, depth, call);
  }
}

/** Writes with the table itself, though it may have generated code. */
function writeByTable(table: Table, at: number, value: unknown, depth: number, call: Call): number {
  switch (table.kind) {
    case kinds.OBJECT:
      return writeObject(table, at, value, depth, call);
    case kinds.ARRAY:
      return writeArray(table.inner, at, value, depth, call);
    case kinds.UNION: {
      const member = pickMember(table.detail.encoding, value, call);
      return member
        ? writeValue(member, at, value, depth, call)
        : writePlainly(table, at, value, depth, call);
    }
    case kinds.RECORD:
      return writeRecord(table, at, value, depth, call);
    case kinds.TUPLE:
      return writeTuple(table, at, value, depth, call);
    case kinds.TAGGED:
      return writeTagged(table, at, value, depth, call);
    case kinds.PENDING:
      return writeByTable(filled(table), at, value, depth, call);
    default:
      return writeValue(table satisfies kinds.Uncounted, at, value, depth, call);
  }
}

/** Writes a container, or the root of a call: with generated code, once it has been used enough. */
export function writeCounted(
  table: Table,
  at: number,
  value: unknown,
  depth: number,
  call: Call,
): number {
  const hasCode =
    table.write !== undefined || (--table.countdown <= 0 && promote(table, "write", call.generate));
  return hasCode
    ? table.write!(at, value, depth, call)
    : writeByTable(table, at, value, depth, call);
}

/** Writes the members of an object into another's braces, each with a comma after it. */
export const writeSpread: Write = (pending, at, value, depth, call) => {
  const table = filled(pending);
  switch (table.kind) {
    case kinds.OBJECT:
      return writeFields(table.detail, at, value, depth, call);
    case kinds.CONVERT:
      return writeSpread(
        table.inner,
        at,
        toBase(table.node, value, depth, call, false),
        depth,
        call,
      );
    case kinds.FALLBACK:
    case kinds.SECRET:
      return writeSpread(table.inner, at, value, depth, call);
    case kinds.RULES:
      if (table.detail.writing) return writeRuled(table, at, value, depth, call, writeSpread);
  }
  const wire = encodePlainly(table.node, value, depth, call) as Record<string, unknown>;
  return writeMembers(at, wire, "wire", 0, call);
};
