// Numbers of which every digit counts. Unusual spellings are left to the plain codec.
import type { BigintNode, Node } from "@twoway/core/internal";
import { giveUp } from "../give-up.js";
import { readSpelling } from "./digits.js";
import { cut } from "./pieces.js";
import { readPlainly } from "./plain.js";
import { reader } from "./reader.js";

export function readBigint(at: number, depth: number, node: BigintNode): unknown {
  const { bytes, shift } = reader;
  const quoted = bytes[at] === 34;
  const start = quoted ? at + 1 : at;
  const first = bytes[start] === 45 ? start + 1 : start;
  let end = first;
  let size = 0;
  for (let digit; (digit = bytes[end]! ^ 48) < 10; end++) size = size * 10 + digit;
  const count = end - first;
  const ended = quoted ? bytes[end] === 34 : bytes[end] !== 46 && (bytes[end]! | 32) !== 101;
  if (!ended || !count || count > reader.maxDigits || (count > 1 && bytes[first] === 48)) {
    return readPlainly(at, depth, node);
  }
  const value = BigInt(count > 15 ? cut(start - shift, end - shift) : first > start ? -size : size);
  if (node.min !== undefined && (value < node.min || value > node.max!)) giveUp();
  reader.at = quoted ? end + 1 : end;
  return value;
}

export function readDecimal(at: number, depth: number, node: Node): unknown {
  if (reader.bytes[at] === 34) return readPlainly(at, depth, node);
  const spelling = readSpelling(at);
  const unusual = spelling.length > reader.maxDigits || /e/i.test(spelling);
  return unusual ? readPlainly(at, depth, node) : spelling;
}
