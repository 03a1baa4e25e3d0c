import { JsonSyntaxError } from "../error.js";
import { partTooLarge, type TextPart } from "../faults.js";
import { firstMistake } from "../grammar/inspect.js";
import { LONGEST_STRING } from "../input/read-text.js";
import { DEFAULT_MAX_BYTES, type JsonPath, type ReadOptions } from "../options.js";
import { Window } from "./window.js";

/** Finds the items of a stream. What it tells about an item holds until the next call of `next`. */
export abstract class Splitter {
  /** Chunks go in here. While there is an item, it starts the window. */
  readonly window: Window;
  /** The end of the current item in the window, or -1. */
  protected itemEnd = -1;
  protected readonly maxBytes: number;

  constructor(protected readonly options: ReadOptions) {
    this.window = new Window(options.charset);
    this.maxBytes = Math.min(options.maxBytes ?? DEFAULT_MAX_BYTES, LONGEST_STRING);
  }

  /** Moves to the next item, or gives `false` where the window has no more. Throws for a mistake. */
  next(): boolean {
    if (this.itemEnd >= 0) this.window.start = this.itemEnd;
    this.itemEnd = -1;
    if (this.window.skipMark()) this.itemEnd = this.findItem();
    return this.itemEnd >= 0;
  }

  /** The item as UTF-8, not yet checked. It is a view of the window. */
  bytes(): Uint8Array {
    return this.window.bytes.subarray(this.window.start, this.itemEnd);
  }

  /** The item as text. Throws for broken bytes. */
  text(): string {
    return this.window.text(this.itemEnd, () => this.path());
  }

  /** The path of the item. */
  abstract path(): JsonPath;

  /** Moves the window's start to the next item and gives its end, or gives -1. */
  protected abstract findItem(): number;

  /** Passes JSON's four space characters, and gives whether anything is left. */
  protected skipSpace(): boolean {
    const { window } = this;
    const { bytes, end } = window;
    let at = window.start;
    for (; at < end; at++) {
      const byte = bytes[at];
      if (byte !== 32 && byte !== 10 && byte !== 13 && byte !== 9) break;
    }
    window.start = at;
    return at < end;
  }

  /**
   * Whether an item that the end of the source has ended may have been longer, as a number or a
   * bare word may. Other values show their own end.
   */
  protected mayBeCutShort(end: number): boolean {
    const text = this.window.text(end, () => this.path());
    const { syntax } = this.options;
    const goesOn = !firstMistake(text, { syntax }) && /^\s*[^\s"'[{]+$/.test(text);
    return goesOn && !/^\s*(?:true|false|null)$/.test(text);
  }

  /** Written so that a limit of NaN refuses, and does not lift the limit. */
  protected exceeds(size: number): boolean {
    return !(size <= this.maxBytes);
  }

  protected tooLarge(part: TextPart, path: JsonPath): JsonSyntaxError {
    const fault = partTooLarge(part, this.maxBytes);
    return new JsonSyntaxError(fault, this.window.location(), path);
  }
}
