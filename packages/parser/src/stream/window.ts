import { JsonSyntaxError } from "../error.js";
import { invalidBytes, unexpected } from "../faults.js";
import { brokenBytesError } from "../input/encoding.js";
import { shiftLocation, type JsonLocation } from "../location.js";
import type { JsonInput, JsonPath } from "../options.js";
import { Transcoder } from "./transcoder.js";

const SMALLEST = 4096;
/** A buffer above this size is given up once it is mostly empty. */
const ROOMY = 1_048_576;

const createDecoder = (): InstanceType<typeof TextDecoder> =>
  new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** The part of a stream that has come and is not yet used, as UTF-8, and where it stands. */
export class Window {
  bytes: Uint8Array = new Uint8Array(SMALLEST);
  /** The first byte that is still needed. Readers move it on. */
  start = 0;
  end = 0;
  /** Whether the source has no more. */
  ended = false;

  private readonly transcoder: Transcoder;
  private readonly decoder = createDecoder();
  private view = new DataView(this.bytes.buffer);
  // Lines and UTF-16 units are counted up to `counted`, on demand.
  private counted = 0;
  private offset = 0;
  private line = 1;
  private lineStart = 0;
  private afterReturn = -1;

  constructor(charset: string | undefined) {
    this.transcoder = new Transcoder(charset);
  }

  /** Takes a chunk in, and pauses after each piece of it so that it can be read. */
  *push(chunk: JsonInput): Generator<void> {
    for (const piece of this.transcoder.push(chunk)) yield this.append(piece);
  }

  /** Marks the end of the source, and pauses once so that the rest can be read. */
  *finish(): Generator<void> {
    this.append(this.transcoder.end());
    this.ended = true;
    yield;
  }

  /** Passes a byte-order mark at the very start. Gives `false` while too little has come to tell. */
  skipMark(): boolean {
    if (this.start > 0 || this.offset > 0) return true;
    const { bytes, end } = this;
    if (end > 0 && bytes[0] !== 0xef) return true;
    if (end < 3) return this.ended;
    if (bytes[1] === 0xbb && bytes[2] === 0xbf) {
      this.start = 3;
      this.lineStart = 1;
    }
    return true;
  }

  /** The location of `start`. */
  location(): JsonLocation {
    this.count();
    return { line: this.line, column: this.offset - this.lineStart + 1, offset: this.offset };
  }

  /** The text from `start` to `end`. Throws a located error where the bytes are no text. */
  text(end: number, path: () => JsonPath): string {
    const { bytes, start } = this;
    if (end - start < 13) {
      // Most tokens are short, and a call to the decoder costs more than this does.
      let text = "";
      let at = start;
      while (at < end && bytes[at]! < 0x80) text += String.fromCharCode(bytes[at++]!);
      if (at === end) return text;
    }
    const piece = bytes.subarray(start, end);
    try {
      return this.transcoder.loneSurrogates ? this.loosely(piece) : this.decoder.decode(piece);
    } catch {
      const encoding = this.transcoder.encoding ?? "utf-8";
      const { location } = brokenBytesError(piece, encoding, createDecoder);
      const cut = this.ended && end === this.end && endsInsideCharacter(piece);
      const fault = cut ? unexpected("the rest of a character") : invalidBytes(encoding);
      throw new JsonSyntaxError(fault, shiftLocation(location, this.location()), path());
    }
  }

  /** Decodes bytes among which the transcoder has put lone surrogates. */
  private loosely(piece: Uint8Array): string {
    let text = "";
    let from = 0;
    for (let at = piece.indexOf(0xed); at >= 0; at = piece.indexOf(0xed, at + 1)) {
      if (!(piece[at + 1]! >= 0xa0)) continue;
      const unit = 0xd000 | ((piece[at + 1]! & 63) << 6) | (piece[at + 2]! & 63);
      text += this.decoder.decode(piece.subarray(from, at)) + String.fromCharCode(unit);
      from = at + 3;
    }
    return text + this.decoder.decode(piece.subarray(from));
  }

  private append(piece: Uint8Array): void {
    const { bytes, start, end } = this;
    const needed = end - start + piece.length;
    const wasteful = bytes.length > ROOMY && bytes.length > needed * 8;
    if (wasteful || end + piece.length > bytes.length) {
      this.count();
      // Half of the buffer is left free, so that moving bytes costs a constant for each that comes.
      if (wasteful || needed * 2 > bytes.length) {
        this.bytes = new Uint8Array(Math.max(Math.ceil(needed * 2.25), SMALLEST));
        this.bytes.set(bytes.subarray(start, end));
        this.view = new DataView(this.bytes.buffer);
      } else bytes.copyWithin(0, start, end);
      this.end -= start;
      this.start = this.counted = 0;
    }
    this.bytes.set(piece, this.end);
    this.end += piece.length;
  }

  private count(): void {
    const { bytes, view, start: end } = this;
    let at = this.counted;
    let shift = this.offset - at;
    while (at < end) {
      // Four bytes at a time, while all are ASCII and above the line breaks.
      for (; at + 4 <= end; at += 4) {
        const word = view.getInt32(at, true);
        if ((word | (word - 0x0e0e0e0e)) & 0x80808080) break;
      }
      for (const stop = Math.min(at + 4, end); at < stop;) {
        const byte = bytes[at++]!;
        if (byte >= 0x80) shift += byte < 0xc0 ? -1 : byte >= 0xf0 ? 1 : 0;
        else if (byte === 10 || byte === 13) {
          this.lineStart = at + shift;
          if (byte === 13 || this.afterReturn !== this.lineStart - 1) this.line++;
          if (byte === 13) this.afterReturn = this.lineStart;
        }
      }
    }
    this.counted = end;
    this.offset = end + shift;
  }
}

function endsInsideCharacter(piece: Uint8Array): boolean {
  try {
    createDecoder().decode(piece, { stream: true });
    return true;
  } catch {
    return false;
  }
}
