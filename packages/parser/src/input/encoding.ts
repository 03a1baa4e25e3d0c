import { JsonSyntaxError } from "../error.js";
import { invalidBytes } from "../faults.js";
import { locatorOf } from "../location.js";

/**
 * The encoding that the first four bytes show, or else `charset`. A text starts with a byte-order
 * mark or with ASCII, so the zeros around its first character tell UTF-16 and UTF-32 apart.
 */
export function detectEncoding(bytes: Uint8Array, charset = "utf-8"): string {
  const a = bytes[0];
  const b = bytes[1];
  if (a === 0 && b === 0) return "utf-32be";
  if (b === 0 || (a === 0xff && b === 0xfe)) {
    return bytes[2] === 0 && bytes[3] === 0 ? "utf-32le" : "utf-16le";
  }
  if (a === 0 || (a === 0xfe && b === 0xff)) return "utf-16be";
  return a === 0xef && b === 0xbb && bytes[2] === 0xbf ? "utf-8" : charset;
}

/** UTF-32, which `TextDecoder` lacks, as UTF-16LE. What is no character becomes a lone surrogate. */
export function utf32ToUtf16(bytes: Uint8Array, littleEndian: boolean): Uint8Array {
  const from = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const to = new DataView(new ArrayBuffer(bytes.length + 2));
  let size = 0;
  const put = (unit: number): void => to.setUint16((size += 2) - 2, unit, true);
  for (let at = 0; at < bytes.length; at += 4) {
    const point = at + 4 > bytes.length ? 0xdc00 : from.getUint32(at, littleEndian);
    if (point > 0x10ffff || point >> 11 === 0x1b) put(0xdc00);
    else if (point < 0x10000) put(point);
    else {
      put(0xd7c0 + (point >> 10));
      put(0xdc00 + (point & 0x3ff));
    }
  }
  return new Uint8Array(to.buffer, 0, size);
}

type Decoder = InstanceType<typeof TextDecoder>;

let strictUtf8: Decoder | undefined;

/**
 * The text in `bytes`, with its byte-order mark if it has one. Bytes that are no text in their
 * encoding throw a located error, or with `fatal` off become U+FFFD.
 */
export function decodeBytes(bytes: Uint8Array, charset?: string, fatal = true): string {
  const encoding = detectEncoding(bytes, charset);
  const wide = /^utf-32/i.test(encoding);
  if (wide) bytes = utf32ToUtf16(bytes, !/be$/i.test(encoding));
  const create = (): Decoder =>
    new TextDecoder(wide ? "utf-16le" : encoding, { fatal, ignoreBOM: true });
  const decoder = encoding === "utf-8" && fatal ? (strictUtf8 ??= create()) : create();
  try {
    // In one call, Node 20 reads windows-1252 as Latin-1. As a stream it reads 0x80 to 0x9F right.
    return decoder === strictUtf8
      ? decoder.decode(bytes)
      : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw brokenBytesError(bytes, encoding, create);
  }
}

/** The located error for bytes that the decoders from `create` refuse. */
export function brokenBytesError(
  bytes: Uint8Array,
  encoding: string,
  create: () => Decoder,
): JsonSyntaxError {
  const before = textBeforeBreak(bytes, create);
  return new JsonSyntaxError(invalidBytes(encoding), locatorOf(before)(before.length));
}

/** A decoder does not say where it failed, so this closes in on the place: by blocks, then bytes. */
function textBeforeBreak(bytes: Uint8Array, create: () => Decoder): string {
  let text = "";
  let good = 0;
  for (const step of [4096, 1]) {
    const decoder = create();
    const read = (from: number, to: number): string =>
      decoder.decode(bytes.subarray(from, to), { stream: true });
    text = read(0, good);
    try {
      for (; good < bytes.length; good += step) text += read(good, good + step);
    } catch {
      // `good` is now the start of the step that holds the break.
    }
  }
  return text;
}
