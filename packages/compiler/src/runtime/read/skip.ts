import { giveUp } from "../give-up.js";
import { skipNumber } from "./digits.js";
import { ALSE_WORD, NULL_WORD, reader, skipSpace, TRUE_WORD } from "./reader.js";
import { skipString } from "./strings.js";

/** From the end of a key to the start of its value. */
export function skipColon(at: number): number {
  const { bytes } = reader;
  if (bytes[at] !== 58 && bytes[(at = skipSpace(at))] !== 58) giveUp();
  if (bytes[++at] === 32) at++;
  return bytes[at]! > 32 ? at : skipSpace(at);
}

function skipContainer(at: number, depth: number, close: number): number {
  const { bytes } = reader;
  if (depth >= reader.maxDepth) giveUp();
  if (bytes[++at]! <= 32) at = skipSpace(at);
  if (bytes[at] === close) return at + 1;
  for (;;) {
    if (close === 125) at = bytes[at] === 34 ? skipColon(skipString(at)) : giveUp();
    at = skipValue(at, depth + 1);
    if (bytes[at]! <= 32) at = skipSpace(at);
    if (bytes[at] !== 44) return bytes[at] === close ? at + 1 : giveUp();
    if (bytes[++at]! <= 32) at = skipSpace(at);
  }
}

/** Checks the syntax and the depth of a value, makes nothing, and gives the offset after it. */
export function skipValue(at: number, depth: number): number {
  const byte = reader.bytes[at]!;
  if (byte === 34) return skipString(at);
  if (byte < 58) return skipNumber(at);
  // In ASCII, each closing bracket comes two codes after its opening one.
  if (byte === 123 || byte === 91) return skipContainer(at, depth, byte + 2);
  if (byte === 102) return reader.view.getInt32(at + 1, true) === ALSE_WORD ? at + 5 : giveUp();
  const word = reader.view.getInt32(at, true);
  return word === TRUE_WORD || word === NULL_WORD ? at + 4 : giveUp();
}
