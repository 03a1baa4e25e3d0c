import { JsonSyntaxError } from "../error.js";
import { openLine, spreadValue, type Fault } from "../faults.js";
import { holdsNoValue } from "../grammar/inspect.js";
import type { JsonPath } from "../options.js";
import { Splitter } from "./splitter.js";

function lineEnd(bytes: Uint8Array, at: number, end: number): number {
  for (; at < end; at++) {
    const byte = bytes[at]!;
    if (byte < 14 && (byte === 10 || byte === 13)) break;
  }
  return at;
}

/** Finds the lines of NDJSON that are not blank. After it has thrown for one, it goes on with the next. */
export class LineSplitter extends Splitter {
  private index = -1;
  /** How much of the window is known to hold no line break. */
  private searched = 0;
  /** Whether the line was too long, and what is left of it is being thrown away. */
  private discarding = false;

  path(): JsonPath {
    return [this.index];
  }

  protected findItem(): number {
    const { window } = this;
    while (window.start < window.end) {
      const { bytes, start } = window;
      if (bytes[start] === 10 || bytes[start] === 13) {
        window.start++;
        this.discarding = false;
        continue;
      }
      const end = lineEnd(bytes, start + this.searched, window.end);
      const open = end === window.end;
      this.searched = 0;
      if (this.discarding) window.start = end;
      else if (this.exceeds(end - start)) {
        this.discarding = true;
        throw this.tooLarge("line", [++this.index]);
      } else if (open && !window.ended) {
        this.searched = end - start;
        break;
      } else if (this.isBlank(end)) window.start = end;
      else {
        this.index++;
        if (end - start === 1 && (bytes[start]! | 32) === 123) throw this.spoil(spreadValue());
        if (open) this.refuseOpenEnd(end);
        return end;
      }
    }
    return -1;
  }

  private isBlank(end: number): boolean {
    const { bytes, start } = this.window;
    let at = start;
    while (at < end && (bytes[at] === 32 || bytes[at] === 9)) at++;
    if (at === end) return true;
    if (bytes[at]! < 0x80 && bytes[at] !== 47 && bytes[at] !== 35) return false;
    try {
      return holdsNoValue(
        this.window.text(end, () => []),
        this.options.syntax,
      );
    } catch {
      // Broken bytes are reported when the line is read as an item.
      return false;
    }
  }

  private refuseOpenEnd(end: number): void {
    this.discarding = true;
    if (this.mayBeCutShort(end)) throw this.spoil(openLine());
  }

  private spoil(fault: Fault): JsonSyntaxError {
    this.discarding = true;

    return new JsonSyntaxError(fault, this.window.location(), this.path());
  }
}
