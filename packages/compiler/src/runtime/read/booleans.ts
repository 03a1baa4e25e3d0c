import { giveUp } from "../give-up.js";
import { ALSE_WORD, reader, TRUE_WORD } from "./reader.js";

export function readBoolean(at: number): boolean {
  const { bytes, view } = reader;
  const value = view.getInt32(at, true) === TRUE_WORD;
  if (!value && (bytes[at] !== 102 || view.getInt32(at + 1, true) !== ALSE_WORD)) giveUp();
  reader.at = value ? at + 4 : at + 5;
  return value;
}
