import { detectEncoding, utf32ToUtf16 } from "../input/encoding.js";
import { toBytes } from "../input/read-text.js";
import type { JsonInput } from "../options.js";

/** A larger chunk is taken in pieces, so that it is never copied whole. */
const PIECE = 4_194_304;

const LONE_SURROGATE = /([\ud800-\udfff])/u;

export function join(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** UTF-8, but a lone surrogate gets the three bytes of its number, which no decoder accepts. */
function encodeLoosely(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length * 3);
  const encoder = new TextEncoder();
  let size = 0;
  text.split(LONE_SURROGATE).forEach((part, index) => {
    if (index % 2 === 0) size += encoder.encodeInto(part, bytes.subarray(size)).written;
    else {
      const unit = part.charCodeAt(0);
      bytes.set([0xed, 0x80 | ((unit >> 6) & 63), 0x80 | (unit & 63)], (size += 3) - 3);
    }
  });
  return bytes.subarray(0, size);
}

function utf16Units(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const units: number[] = [];
    for (; at < bytes.length && units.length < 4096; at += 2) {
      units.push(view.getUint16(at, littleEndian));
    }
    text += String.fromCharCode(...units);
  }
  return text;
}

/**
 * Turns chunks of any encoding, cut anywhere, into UTF-8. It refuses nothing: what is no text comes
 * out as broken UTF-8, to be found in its place, after all that precedes it.
 */
export class Transcoder {
  /** The encoding of the source's bytes, once they have shown it. */
  encoding: string | undefined = undefined;
  /** Whether a string chunk had a lone surrogate, which a string may hold and bytes may not. */
  loneSurrogates = false;
  private readonly nothing = new Uint8Array();
  private heldBytes: Uint8Array = this.nothing;
  private heldSurrogate = "";
  /** Whether that came in a string chunk. */
  private heldWasGiven = false;
  private legacy: InstanceType<typeof TextDecoder> | undefined = undefined;

  constructor(private readonly charset: string | undefined) {}

  /** The UTF-8 that a chunk completes. A piece may be a view of the chunk. */
  *push(chunk: JsonInput): Generator<Uint8Array> {
    if (typeof chunk === "string") {
      if (chunk && this.heldBytes.length > 0) yield this.fromBytes(this.nothing, true);
      for (let at = 0; at < chunk.length; at += PIECE) {
        yield this.fromText(chunk.slice(at, at + PIECE), false, true);
      }
      return;
    }
    const bytes = toBytes(chunk);
    for (let at = 0; at < bytes.length; at += PIECE) {
      yield this.fromBytes(bytes.subarray(at, at + PIECE), false);
    }
  }

  /** What was held back for a next chunk that never came. */
  end(): Uint8Array {
    return this.fromBytes(this.nothing, true);
  }

  private fromText(piece: string, last: boolean, given = false): Uint8Array {
    let text = this.heldSurrogate + piece;
    const mayBeLone = given || this.heldWasGiven;
    const split = !last && text.charCodeAt(text.length - 1) >> 10 === 0x36;
    this.heldSurrogate = split ? text.slice(-1) : "";
    this.heldWasGiven = split && given;
    if (split) text = text.slice(0, -1);
    if (!LONE_SURROGATE.test(text)) return new TextEncoder().encode(text);
    this.loneSurrogates ||= mayBeLone;
    return encodeLoosely(text);
  }

  private fromBytes(piece: Uint8Array, last: boolean): Uint8Array {
    const bytes = join(this.heldBytes, piece);
    const encoding = (this.encoding ??= this.detect(bytes, last));
    const unit = encoding?.startsWith("utf-32") ? 4 : encoding?.startsWith("utf-16") ? 2 : 1;
    const size = encoding ? bytes.length - (bytes.length % unit) : 0;
    // A copy, since the source may fill its buffer again.
    this.heldBytes =
      size === bytes.length || last ? this.nothing : new Uint8Array(bytes.subarray(size));
    if (!encoding) return this.nothing;
    if (encoding === "utf-8") {
      return this.heldSurrogate ? join(this.fromText("", true), bytes) : bytes;
    }
    if (unit === 1) {
      this.legacy ??= new TextDecoder(encoding);
      const text = this.legacy.decode(bytes, { stream: true }) + (last ? this.legacy.decode() : "");
      return this.fromText(text.replaceAll("\ufffd", "\udc00"), last);
    }
    const littleEndian = !encoding.endsWith("be");
    const whole = bytes.subarray(0, size);
    const text =
      unit === 4
        ? utf16Units(utf32ToUtf16(whole, littleEndian), true)
        : utf16Units(whole, littleEndian);
    return this.fromText(last && size < bytes.length ? text + "\ud800" : text, last);
  }

  /** Two ASCII bytes are enough to tell, so a live stream's first short line is not held back. */
  private detect(bytes: Uint8Array, last: boolean): string | undefined {
    const [first = 0, second = 0] = bytes;
    if (!last && bytes.length < 4 && !(first > 0 && first < 0x80 && second > 0)) return undefined;
    const label = detectEncoding(bytes, this.charset).toLowerCase();
    return label.startsWith("utf-32") ? label : new TextDecoder(label).encoding;
  }
}
