import { giveUp } from "../give-up.js";
import { cut, plainEnd } from "./pieces.js";
import { reader } from "./reader.js";
import { decodeString, skipUnusual } from "./unusual-strings.js";

export function readString(at: number): string {
  const { bytes, shift } = reader;
  if (bytes[at] !== 34) giveUp();
  const end = plainEnd(++at);
  if (bytes[end] !== 34) return decodeString(at, end);
  reader.at = end + 1;
  return cut(at - shift, end - shift);
}

/** Reads one of `strings`, and gives the value at the same index. */
export function readAmong(
  at: number,
  strings: readonly string[],
  values: readonly unknown[],
): unknown {
  const index = strings.indexOf(readString(at));
  return index < 0 ? giveUp() : values[index];
}

/** Checks the string whose opening quote is at `at`, and gives the offset after it. */
export function skipString(at: number): number {
  const end = plainEnd(at + 1);
  return reader.bytes[end] === 34 ? end + 1 : skipUnusual(end);
}
