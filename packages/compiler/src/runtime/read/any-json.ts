// `unknown` and `json`. With `exact`, plain digits beyond the safe range are a `bigint`.
import { PLAIN_DIGITS, setOwn, type Fields } from "@twoway/core/internal";
import { giveUp } from "../give-up.js";
import { readSpelling } from "./digits.js";
import { readNumber } from "./doubles.js";
import { reader, skipSpace } from "./reader.js";
import { skipColon, skipValue } from "./skip.js";
import { readString } from "./strings.js";

/** Reads the key at `at`, which `members` must not have yet, and leaves `reader.at` at its value. */
export function readNewKey(at: number, members: Fields): string {
  const key = readString(at);
  reader.at = skipColon(reader.at);
  return Object.hasOwn(members, key) ? giveUp() : key;
}

function readContainer(at: number, depth: number, exact: boolean, close: number): unknown {
  const { bytes } = reader;
  if (depth >= reader.maxDepth) giveUp();
  const container = close === 93 ? [] : {};
  if (bytes[++at]! <= 32) at = skipSpace(at);
  if (bytes[at] !== close) {
    for (;;) {
      if (close === 93) (container as unknown[]).push(readAny(at, depth + 1, exact));
      else setOwn(container, readNewKey(at, container), readAny(reader.at, depth + 1, exact));
      at = reader.at;
      if (bytes[at]! <= 32) at = skipSpace(at);
      if (bytes[at] !== 44) break;
      if (bytes[++at]! <= 32) at = skipSpace(at);
    }
    if (bytes[at] !== close) giveUp();
  }
  reader.at = at + 1;
  // An array that grew has 17 slots or more, and its copy only those that it needs.
  return Array.isArray(container) && container.length < 16 ? container.slice() : container;
}

function readLongInteger(at: number, double: number): bigint | number {
  const spelling = readSpelling(at);
  if (!PLAIN_DIGITS.test(spelling)) return double;
  return spelling.length > reader.maxDigits ? giveUp() : BigInt(spelling);
}

export function readAny(at: number, depth: number, exact: boolean): unknown {
  const byte = reader.bytes[at]!;
  if (byte === 34) return readString(at);
  if (byte < 58) {
    const value = readNumber(at);
    return exact && Math.abs(value) > Number.MAX_SAFE_INTEGER ? readLongInteger(at, value) : value;
  }
  if (byte === 123 || byte === 91) return readContainer(at, depth, exact, byte + 2);
  reader.at = skipValue(at, depth);
  return byte === 110 ? null : byte === 116;
}
