// Puts the input into the reader's buffer.
import { isJsonInput, toBytes } from "@twoway/parser/internal";
import { isWorthNarrowing, narrow } from "./narrow.js";
import { giveUp, reader } from "./reader.js";
import { firstWindow } from "./window.js";

/** Room after the text, so that no read at a fixed distance is out of bounds. */
const PADDING = 64;
const SMALLEST_BUFFER = 16_384;
/** A buffer larger than this serves one call only. */
const LARGEST_KEPT = 4_194_304;

let encoder: InstanceType<typeof TextEncoder> | undefined;

/** Gives the reader a new buffer. */
export function allocate(size: number): void {
  reader.bytes = new Uint8Array(size);
  reader.view = new DataView(reader.bytes.buffer);
}

function reserve(length: number): void {
  const size = length + PADDING;
  if (size <= reader.bytes.length) return;
  const roomy = Math.min(Math.max(size * 2, SMALLEST_BUFFER), LARGEST_KEPT);
  allocate(Math.max(size, roomy));
}

/** Lets go of the text, and of a buffer that a huge one needed. */
export function unload(): void {
  reader.text = "";
  if (reader.bytes.length > LARGEST_KEPT) allocate(0);
}

function loadString(text: string, maxBytes: number): number {
  if (text.length > maxBytes) giveUp();
  reserve(text.length);
  reader.text = text;
  // Narrowing counts no bytes, so it is for a text that cannot have too many.
  if (text.length * 3 <= maxBytes && isWorthNarrowing(text)) {
    reader.narrowed = true;
    narrow(text);
    return text.length;
  }
  encoder ??= new TextEncoder();
  const encoded = encoder.encodeInto(text, reader.bytes);
  const { read } = encoded;
  let { written } = encoded;
  if (read < text.length || written + PADDING > reader.bytes.length) {
    const start = reader.bytes.subarray(0, written);
    reserve(Math.min(written + (text.length - read) * 3, maxBytes));
    reader.bytes.set(start);
    // A text that still does not fit fills the padding too, and so is seen to pass `maxBytes`.
    written += encoder.encodeInto(text.slice(read), reader.bytes.subarray(written)).written;
  }
  if (written > maxBytes) giveUp();
  return written;
}

function loadBytes(input: Uint8Array, maxBytes: number): number {
  const { length } = input;
  if (length > maxBytes) giveUp();
  reserve(length);
  reader.bytes.set(input);
  // The test for ASCII reads on past the end.
  for (let at = length; at < length + 16; at += 4) reader.view.setInt32(at, 0);
  reader.text = firstWindow(input);
  return length;
}

/** Loads whatever was handed to `parse`, and gives its length in bytes. */
export function load(input: unknown, maxBytes: number): number {
  let length: number;
  reader.original = typeof input === "string";
  reader.narrowed = false;
  if (typeof input === "string") length = loadString(input, maxBytes);
  else if (input instanceof Uint8Array) length = loadBytes(input, maxBytes);
  else length = isJsonInput(input) ? loadBytes(toBytes(input as ArrayBuffer), maxBytes) : giveUp();
  reader.bytes[length] = 0;
  reader.length = length;
  reader.textStart = 0;
  return length;
}
