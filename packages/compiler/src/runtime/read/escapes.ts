import { giveUp } from "../give-up.js";
import { firstOfEight } from "./pieces.js";
import { specialBytes } from "../special-bytes.js";
import { reader } from "./reader.js";
import { asciiToString, SCRATCH_SIZE, scratchView } from "../scratch.js";

/** What each letter after a backslash stands for. Zero means that it is no escape. */
export const ESCAPES: Uint8Array = /*#__PURE__*/ (() => {
  const table = new Uint8Array(256);
  for (const pair of ['""', "\\\\", "//", "b\b", "f\f", "n\n", "r\r", "t\t"]) {
    table[pair.charCodeAt(0)] = pair.charCodeAt(1);
  }
  return table;
})();

/** The four hexadecimal digits at `at`. */
export function hexUnit(bytes: Uint8Array, at: number): number {
  let unit = 0;
  for (const end = at + 4; at < end; at++) {
    const byte = bytes[at]!;
    const letter = (byte | 32) - 97;
    unit = (unit << 4) | ((byte ^ 48) < 10 ? byte ^ 48 : letter >>> 0 < 6 ? letter + 10 : giveUp());
  }
  return unit;
}

/** The string whose content starts at `at`, or `undefined` where it is not all ASCII, or is very long. */
export function unescapeAscii(at: number): string | undefined {
  const { bytes, view } = reader;
  for (let length = 0; length < SCRATCH_SIZE;) {
    // Two words are copied whole; what follows a special byte is then written over.
    const second = view.getInt32((at + 4) | 0, true);
    const first = view.getInt32(at, true);
    scratchView.setInt32((length + 4) | 0, second, true);
    scratchView.setInt32(length, first, true);
    const front = specialBytes(first);
    const back = specialBytes(second);
    const plain = (front | back) === 0 ? 8 : firstOfEight(front, back);
    at = (at + plain) | 0;
    length = (length + plain) | 0;
    if ((front | back) === 0) continue;
    if (bytes[at] === 34) {
      reader.at = at + 1;
      return asciiToString(length);
    }
    if (bytes[at] !== 92) break;
    let unit = ESCAPES[bytes[at + 1]!]!;
    if (unit !== 0) at += 2;
    else {
      unit = bytes[at + 1] === 117 ? hexUnit(bytes, at + 2) : giveUp();
      if (unit > 127) break;
      at += 6;
    }
    scratchView.setUint8(length++, unit);
  }
  return undefined;
}
