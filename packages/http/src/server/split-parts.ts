// Splits a multipart body into its parts as it arrives. Multipasta finds the boundaries. Its
// header parser is not used, since it replaces bytes that are not UTF-8 and knows no other charset.
import { make as makeSearch } from "multipasta/Search";
import {
  brokenMultipart,
  longPartHeaders,
  type MultipartFault,
  type Report,
} from "@twoway/core/internal";
import { ByteBuffer, type Bytes } from "../wire/byte-buffer.js";
import type { ChunkReader } from "../wire/bytes.js";

const CR = 13;
const LF = 10;
const DASH = 45;
/** The most bytes in the headers of one part. */
const MAX_HEADER_BYTES = 16_384;

/** Why a form cannot be read, with the field's name where that is known. */
export class MalformedForm extends Error {
  constructor(
    readonly report: Report,
    readonly field?: string,
  ) {
    super(report.message);
  }
}

export const malformed = (fault: MultipartFault, field?: string): MalformedForm =>
  new MalformedForm(brokenMultipart(fault), field);

/** Reads one part after another. It asks its source for a chunk only when it has none left. */
export class PartSplitter {
  private readonly search: ReturnType<typeof makeSearch>;
  /** Bytes that were found and not yet read, each with the number of boundaries before it. */
  private pieces: [boundaries: number, bytes: Uint8Array][] = [];
  private nextPiece = 0;
  /** The number of boundaries before the part that is being read. */
  private current = 0;
  private ended = false;

  constructor(
    private readonly source: ChunkReader,
    boundary: string,
  ) {
    this.search = makeSearch(`\r\n--${boundary}`, (boundaries, bytes) => {
      if (bytes.length) this.pieces.push([boundaries, bytes]);
    });
    // The first boundary needs no line break before it.
    this.search.write(Uint8Array.of(CR, LF));
  }

  /** The next bytes of this part, or `undefined` at its end. Throws if the body ends first. */
  async read(): Promise<Uint8Array | undefined> {
    while (this.nextPiece === this.pieces.length) {
      if (this.ended) throw malformed(this.current ? "unclosed" : "otherBoundary");
      this.pieces = [];
      this.nextPiece = 0;
      const next = await this.source.read();
      if (next.done) this.search.end();
      else this.search.write(next.value);
      this.ended = !!next.done;
    }
    const [boundaries, bytes] = this.pieces[this.nextPiece] as [number, Uint8Array];
    if (boundaries > this.current) return undefined;
    this.nextPiece++;
    return bytes;
  }

  /** Skips the rest of this part, and gives the headers of the next. `undefined` if there is none. */
  async nextHeaders(): Promise<Bytes | undefined> {
    while (await this.read());
    this.current++;
    const head = new ByteBuffer();
    // The number of bytes of a blank line, CR LF CR LF, that were seen last.
    let blank = 0;
    let dashes = 0;
    let inHeaders = false;
    for (let bytes; (bytes = await this.read()); head.append(bytes)) {
      for (let at = 0; at < bytes.length; at++) {
        const byte = bytes[at];
        if (!inHeaders) {
          if (byte === DASH && head.length + at === dashes) {
            if (++dashes === 2) return undefined;
          } else if (byte === CR && !dashes) inHeaders = true;
          else if (byte !== 32 && byte !== 9) throw malformed("lineEnding");
        }
        blank = byte === (blank % 2 ? LF : CR) ? blank + 1 : Number(byte === CR);
        if (head.length + at - blank >= MAX_HEADER_BYTES) {
          throw new MalformedForm(longPartHeaders(MAX_HEADER_BYTES));
        }
        if (blank < 4) continue;
        head.append(bytes.subarray(0, at + 1));
        // What follows the blank line is content, so it is put back.
        if (at + 1 < bytes.length)
          this.pieces[--this.nextPiece] = [this.current, bytes.subarray(at + 1)];
        return head.take();
      }
    }
    // A part with no content may share its blank line with the next boundary.
    if (blank !== 2) throw malformed("noBlankLine");
    return head.take();
  }
}
