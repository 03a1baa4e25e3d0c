// Puts a text into the reader, both as bytes and as a string.
import { isJsonInput, toBytes } from "@twoway/parser/internal";
import { giveUp, reader } from "./reader.js";

/** Room after the text, so that no read at a fixed distance is out of bounds. */
const PADDING = 64;
const SMALLEST_BUFFER = 16_384;
/** A buffer larger than this serves one call only. */
const LARGEST_KEPT = 4_194_304;

let encoder: InstanceType<typeof TextEncoder> | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

/** Decodes UTF-8 that is known to be good. */
export function decodeUtf8(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder("utf-8", { ignoreBOM: true })).decode(bytes);
}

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
  encoder ??= new TextEncoder();
  reserve(text.length);
  let { read, written } = encoder.encodeInto(text, reader.bytes);
  if (read < text.length || written + PADDING > reader.bytes.length) {
    const start = reader.bytes.subarray(0, written);
    reserve(written + (text.length - read) * 3);
    reader.bytes.set(start);
    written += encoder.encodeInto(text.slice(read), reader.bytes.subarray(written)).written;
  }
  if (written > maxBytes) giveUp();
  reader.text = text;
  return written;
}

/** The offset of the first block of 16 bytes that is not all ASCII, or one past `length`. */
function endOfAscii(view: DataView, length: number): number {
  let at = 0;
  for (; at < length; at += 16) {
    const front = view.getInt32(at, true) | view.getInt32(at + 4, true);
    if ((front | view.getInt32(at + 8, true) | view.getInt32(at + 12, true)) & 0x80808080) break;
  }
  return at;
}

function clearHighBits(words: Int32Array): void {
  for (let index = 0; index < words.length; index++) words[index]! &= 0x7f7f7f7f;
}

function loadBytes(input: Uint8Array, maxBytes: number): number {
  const { length } = input;
  if (length > maxBytes) giveUp();
  reserve(length);
  const { bytes, view } = reader;
  bytes.set(input);
  for (let at = length; at < length + 16; at += 4) view.setInt32(at, 0);
  const end = endOfAscii(view, length);
  if (end >= length) reader.text = decodeUtf8(input);
  else {
    // Engines decode ASCII some thirty times as fast as anything else. So they get only ASCII, and
    // the strings that hold more are decoded, and checked, one by one.
    clearHighBits(new Int32Array(bytes.buffer, end, (length - end + 3) >> 2));
    reader.text = decodeUtf8(bytes.subarray(0, length));
    bytes.set(input);
  }
  return length;
}

/** Loads whatever was handed to `parse`, and gives its length in bytes. */
export function load(input: unknown, maxBytes: number): number {
  let length: number;
  reader.original = typeof input === "string";
  if (typeof input === "string") length = loadString(input, maxBytes);
  else if (input instanceof Uint8Array) length = loadBytes(input, maxBytes);
  else length = isJsonInput(input) ? loadBytes(toBytes(input as ArrayBuffer), maxBytes) : giveUp();
  reader.bytes[length] = 0;
  return length;
}
