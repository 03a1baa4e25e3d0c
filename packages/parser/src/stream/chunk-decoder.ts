import { JsonSyntaxError } from "../error.js";
import { invalidBytes, textTooLarge } from "../faults.js";
import { brokenBytesError } from "../input/encoding.js";
import { LONGEST_STRING } from "../input/read-text.js";
import { locatorOf } from "../location.js";
import { DEFAULT_MAX_BYTES, type JsonInput, type ReadOptions } from "../options.js";
import { join, Transcoder } from "./transcoder.js";

/** Chunks are joined this many at a time, since a short string takes many times its length in memory. */
const PIECES_IN_BLOCK = 256;

const createDecoder = (fatal = true): InstanceType<typeof TextDecoder> =>
  new TextDecoder("utf-8", { fatal, ignoreBOM: true });

/** The size of a text in UTF-8. Each half of a surrogate pair counts for two bytes. */
function sizeOf(text: string): number {
  let size = text.length;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) size += code < 0x800 || code >> 11 === 0x1b ? 1 : 2;
  }
  return size;
}

/** Where the last whole character of some UTF-8 ends. */
function wholeLength(bytes: Uint8Array): number {
  for (let count = 1; count < 4 && count <= bytes.length; count++) {
    const byte = bytes[bytes.length - count]!;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return bytes.length - (Math.clz32(~byte << 24) > count ? count : 0);
  }
  return bytes.length;
}

/** Turns the chunks of one text into strings, and keeps them so that any part can be read again. */
export class ChunkDecoder {
  /** The length of the text so far. */
  length = 0;
  private size = 0;
  private readonly pieces: string[] = [];
  /** How many of the pieces are blocks. */
  private blocks = 0;
  private readonly limit: number;
  private readonly transcoder: Transcoder;
  private readonly decoder = createDecoder();
  /** The start of a character. It is `undefined` unless the last chunk was bytes. */
  private held: Uint8Array | undefined = undefined;

  constructor(options: Pick<ReadOptions, "charset" | "maxBytes">) {
    this.limit = Math.min(options.maxBytes ?? DEFAULT_MAX_BYTES, LONGEST_STRING);
    this.transcoder = new Transcoder(options.charset);
  }

  /** The text that a chunk adds. Throws a `JsonSyntaxError` past `maxBytes`, and for broken bytes. */
  push(chunk: JsonInput): string {
    const { limit } = this;
    this.size += typeof chunk === "string" ? sizeOf(chunk) : chunk.byteLength;
    if (!(this.size <= limit)) {
      throw new JsonSyntaxError(textTooLarge(limit, limit === LONGEST_STRING), locatorOf("")(0));
    }
    if (typeof chunk === "string") return chunk && this.end() + this.keep(chunk);
    let text = "";
    for (const piece of this.transcoder.push(chunk)) text += this.decode(piece, false);
    return text;
  }

  /** The text of the bytes that were held back for a next chunk. */
  end(): string {
    return this.held ? this.decode(this.transcoder.end(), true) : "";
  }

  /** A part of the text. Its cost grows with the distance from `start` to the end of the text. */
  slice(start: number, end: number = this.length): string {
    const { pieces } = this;
    let first = pieces.length;
    let offset = this.length;
    while (offset > start) offset -= pieces[--first]!.length;
    const head = pieces[first]?.slice(start - offset) ?? "";
    const text = first < pieces.length - 1 ? head + pieces.slice(first + 1).join("") : head;
    return text.slice(0, end - start);
  }

  private keep(text: string): string {
    const { pieces } = this;
    if (text && pieces.push(text) > this.blocks + PIECES_IN_BLOCK)
      this.blocks = pieces.push(pieces.splice(this.blocks).join(""));
    this.length += text.length;
    return text;
  }

  private decode(piece: Uint8Array, last: boolean): string {
    const all = this.held ? join(this.held, piece) : piece;
    const bytes = all.subarray(0, last ? all.length : wholeLength(all));
    // A copy, since the source may fill its buffer again.
    this.held = last ? undefined : new Uint8Array(all.subarray(bytes.length));
    try {
      return this.keep(this.decoder.decode(bytes));
    } catch {
      const encoding = this.transcoder.encoding ?? "utf-8";
      const { offset } = brokenBytesError(bytes, encoding, createDecoder).location;
      const before = this.slice(0) + createDecoder(false).decode(bytes).slice(0, offset);
      throw new JsonSyntaxError(invalidBytes(encoding), locatorOf(before)(before.length));
    }
  }
}
