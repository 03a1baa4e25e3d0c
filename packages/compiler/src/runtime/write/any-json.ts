// Values whose structure no codec describes: `json`, `unknown`, and what a plain function has encoded.
import { isPlainObject, type Fields } from "@twoway/core/internal";
import { RawNumber } from "@twoway/parser/internal";
import { giveUp } from "../give-up.js";
import { type Call } from "../transform/call.js";
import { writeDouble } from "./doubles.js";
import { writeInteger } from "./integers.js";
import { bytes, view } from "./buffer.js";
import { close, endItem } from "./output.js";
import { writeRaw, writeString } from "./strings.js";

/** `"wire"` has been checked already, and holds a `RawNumber` for each exact number. */
type Dialect = "json" | "unknown" | "wire";

export function writeBigint(at: number, value: bigint, call: Call): number {
  const number = Number(value);
  if (Number.isSafeInteger(number) && call.maxDigits >= 16) return writeInteger(at, number);
  const digits = String(value);
  if (!(digits.length - (value < 0 ? 1 : 0) <= call.maxDigits)) giveUp();
  return writeRaw(at, digits);
}

function writeNumber(at: number, value: number, dialect: Dialect): number {
  // A bare -0 comes from a literal, and the plain path writes it as 0.
  if (!Number.isFinite(value) || (dialect === "wire" && Object.is(value, -0))) giveUp();
  const unsafe = dialect === "json" && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return unsafe ? writeRaw(at, value.toExponential()) : writeDouble(at, value);
}

/** A key and its colon. */
export function writeKey(at: number, key: string): number {
  at = writeString(at, key);
  bytes[at] = 0x3a;
  return at + 1;
}

/** The members of an object, each with a comma after it. `depth` is theirs. */
export function writeMembers(
  at: number,
  object: Fields,
  dialect: Dialect,
  depth: number,
  call: Call,
): number {
  for (const key of Object.keys(object)) {
    const item = object[key];
    if (item === undefined) continue;
    at = endItem(writeJson(writeKey(at, key), item, dialect, depth, call));
  }
  return at;
}

export function writeJson(
  at: number,
  value: unknown,
  dialect: Dialect,
  depth: number,
  call: Call,
): number {
  if (typeof value === "string") return writeString(at, value);
  if (typeof value === "number") return writeNumber(at, value, dialect);
  if (value === null || value === true) {
    view.setInt32(at, value ? 0x74727565 : 0x6e756c6c);
    return at + 4;
  }
  if (value === false) {
    view.setInt32(at, 0x66616c73);
    bytes[at + 4] = 0x65;
    return at + 5;
  }
  if (typeof value === "bigint" && dialect === "json") return writeBigint(at, value, call);
  if (dialect === "wire") {
    if (value instanceof RawNumber) return writeRaw(at, value.text);
  } else if (depth >= call.maxDepth) giveUp();

  if (!Array.isArray(value)) {
    if (!isPlainObject(value)) giveUp();
    bytes[at] = 0x7b;
    return close(writeMembers(at + 1, value, dialect, depth + 1, call), 0x7d);
  }
  bytes[at++] = 0x5b;
  for (let index = 0; index < value.length; index++) {
    at = endItem(writeJson(at, value[index], dialect, depth + 1, call));
  }
  return close(at, 0x5d);
}
