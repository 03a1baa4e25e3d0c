// Where the writer puts its bytes. There is one buffer, which never grows or moves, so the
// engine treats its address and length as constants, and a huge output leaves nothing behind.

/** Writing goes on while `at` is below this. What is written between two checks fits behind it. */
export const FULL = 0xe0000;
export const SIZE = 0x100000;

const buffer = /*#__PURE__*/ new ArrayBuffer(SIZE);
export const bytes: Uint8Array = /*#__PURE__*/ new Uint8Array(buffer);
export const view: DataView = /*#__PURE__*/ new DataView(buffer);

interface Output {
  /** `undefined` while no call is writing. */
  form: "bytes" | "text" | undefined;
  /** What has left the buffer. */
  chunks: Uint8Array[];
  text: string;
  /** For text: strings that never enter the buffer, and the place of each. */
  inserts: string[];
  places: number[];
}

export const output: Output = { form: undefined, chunks: [], text: "", inserts: [], places: [] };

/** The buffer from `start`, for a native call to fill or read. */
export function span(start: number, length: number): Uint8Array {
  return new Uint8Array(buffer, start, length);
}

/**
 * Puts a string into text without copying it. Decoding UTF-8 is slow beyond ASCII, so all else goes
 * this way, so the buffer holds only ASCII and its offsets are those of its text.
 */
export function insert(at: number, text: string): number {
  output.inserts.push(text);
  output.places.push(at);
  return at;
}
