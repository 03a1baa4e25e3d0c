// A small buffer in which characters are gathered and made into a string. Nothing stays in it.
import { nodeBufferOver, type NodeBuffer } from "./node-buffer.js";

/** In bytes. Writing a little past it does no harm. */
export const SCRATCH_SIZE = 16_384;

const scratchMemory = /*#__PURE__*/ new ArrayBuffer(16_448);
export const scratchView: DataView = /*#__PURE__*/ new DataView(scratchMemory);
export const scratchUnits: Uint16Array = /*#__PURE__*/ new Uint16Array(scratchMemory);
export const scratchWords: Int32Array = /*#__PURE__*/ new Int32Array(scratchMemory);
export const scratchBuffer: NodeBuffer | undefined = /*#__PURE__*/ nodeBufferOver(scratchMemory);

let decoder: InstanceType<typeof TextDecoder> | undefined;

/** Decodes UTF-8 that is known to be good. */
export function decodeUtf8(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(bytes);
}

/** Making a view costs as much as decoding a short string, so those of short lengths are kept. */
let starts: (Uint8Array | undefined)[] | undefined;

/** The first `length` bytes. */
export function scratchBytes(length: number): Uint8Array {
  starts ??= Array.from({ length: 512 });
  if (length >= starts.length) return new Uint8Array(scratchMemory, 0, length);
  return (starts[length] ??= new Uint8Array(scratchMemory, 0, length));
}

/** The first `length` bytes, which are ASCII. */
export function asciiToString(length: number): string {
  return scratchBuffer?.toString("latin1", 0, length) ?? decodeUtf8(scratchBytes(length));
}

/** The first `count` units. Fixed arguments cost half of what `apply` does. */
export function unitsToString(count: number): string {
  if (scratchBuffer && count > 16) return scratchBuffer.toString("utf16le", 0, count * 2);
  const u = scratchUnits;
  // A unit left over from another string must not make this one take two bytes a character.
  for (let index = count; index & 15; index++) u[index] = 0;
  let text = "";
  for (let i = 0; i < count; i += 16) {
    // prettier-ignore
    const piece = String.fromCharCode(
      u[i]!, u[i + 1]!, u[i + 2]!, u[i + 3]!, u[i + 4]!, u[i + 5]!, u[i + 6]!, u[i + 7]!,
      u[i + 8]!, u[i + 9]!, u[i + 10]!, u[i + 11]!, u[i + 12]!, u[i + 13]!, u[i + 14]!, u[i + 15]!,
    );
    text += count - i < 16 ? piece.slice(0, count - i) : piece;
  }
  return text;
}
