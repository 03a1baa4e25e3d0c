import type { Location } from "@twoway/core/internal";
import { frameAt, REACH, type Frame } from "@twoway/json/internal";
import { detectEncoding } from "@twoway/parser/internal";

/** How many UTF-16 units are kept. An issue further back, in a huge item, gets no code frame. */
const MAX_KEPT = 1 << 20;

/** The most recent text of a stream, from which code frames are cut. */
export class RecentText {
  private readonly pieces: string[] = [];
  private start = 0;
  private length = 0;
  private decode: ((chunk: Uint8Array) => string) | undefined;

  constructor(private readonly charset: string | undefined) {}

  add(chunk: Uint8Array): void {
    const piece = (this.decode ??= this.decoderFor(chunk))(chunk);
    this.pieces.push(piece);
    this.length += piece.length;
    while (this.length - this.pieces[0]!.length > MAX_KEPT) {
      const { length } = this.pieces.shift()!;
      this.start += length;
      this.length -= length;
    }
  }

  frameAt({ offset, column }: Location, columns: number): Frame | undefined {
    const at = offset - this.start;
    if (at < 0 || at > this.length || this.length === 0) return undefined;
    const before = Math.min(column - 1, REACH, at);
    const text = this.pieces.join("").slice(at - before, at + REACH);
    return frameAt(text, { line: 1, column: before + 1, offset: before }, columns);
  }

  private decoderFor(first: Uint8Array): (chunk: Uint8Array) => string {
    const encoding = detectEncoding(first, this.charset);
    // `TextDecoder` does not support UTF-32, so these issues get no code frames.
    if (encoding.startsWith("utf-32")) return () => "";
    // Offsets include a byte-order mark, so it is kept.
    const decoder = new TextDecoder(encoding, { ignoreBOM: true });
    return (chunk) => decoder.decode(chunk, { stream: true });
  }
}
