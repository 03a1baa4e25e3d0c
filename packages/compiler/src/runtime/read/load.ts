// Puts the input into the reader's buffer.
import { isJsonInput, toBytes } from "@twoway/parser/internal";
import { giveUp } from "../give-up.js";
import { memoryOf } from "../memory.js";
import { narrow, NARROWS_QUICKLY } from "../narrow.js";
import { reader } from "./reader.js";

/** Room after the text, so that no read at a fixed distance is out of bounds. */
const PADDING = 64;

let encoder: InstanceType<typeof TextEncoder> | undefined;

/** A text that does not fit gets a buffer of its own, for this call only. */
function reserve(length: number): void {
  if (length + PADDING > reader.bytes.length) Object.assign(reader, memoryOf(length + PADDING));
}

/** For a shorter text, sampling it costs more than narrowing saves. */
const SHORTEST = 1024;
const PROBES = 32;
/** From about this share of units beyond ASCII, narrowing unit by unit beats `encodeInto`. */
const LEAST_SHARE = 0.25;

/** Whether narrowing a text is quicker than encoding it. Either answer leads to the same value. */
export function isWorthNarrowing(text: string): boolean {
  // A byte-order mark can be recognised only in UTF-8.
  if (text.charCodeAt(0) > 127) return false;
  if (NARROWS_QUICKLY) return true;
  if (text.length < SHORTEST) return false;
  const step = (text.length / PROBES) | 0;
  let found = 0;
  for (let at = step >> 1; at < text.length; at += step) if (text.charCodeAt(at) > 127) found++;
  return found >= PROBES * LEAST_SHARE;
}

function loadString(text: string, maxBytes: number): number {
  if (text.length > maxBytes) giveUp();
  reserve(text.length);
  reader.text = text;
  // Narrowing counts no bytes, so it is for a text that cannot have too many.
  if (text.length * 3 <= maxBytes && isWorthNarrowing(text)) {
    reader.narrowed = true;
    narrow(text, reader);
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
  reader.text = "";
  return length;
}

/** The most bytes that loading an input can write. */
export function extentOf(input: unknown): number {
  if (typeof input === "string") return input.length * 3 + PADDING;
  return isJsonInput(input) ? (input as ArrayBuffer).byteLength + PADDING : 0;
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
  reader.textEnd = reader.text.length;
  return length;
}
