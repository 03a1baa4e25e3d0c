import { JsonSyntaxError } from "../error.js";
import { firstMistake, holdsNoValue } from "../grammar/inspect.js";
import { mistake } from "../grammar/mistakes.js";
import type { JsonPath } from "../options.js";
import { Splitter } from "./splitter.js";

/** Finds the lines of NDJSON that are not blank. After it has thrown for one, it goes on with the next. */
export class LineSplitter extends Splitter {
  private index = -1;
  /** How much of the window is known to hold no line feed. */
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
      if (bytes[start] === 10) {
        window.start++;
        this.discarding = false;
        continue;
      }
      const found = bytes.subarray(0, window.end).indexOf(10, start + this.searched);
      const end = found < 0 ? window.end : found;
      const last = bytes[end - 1] === 13 ? end - 1 : end;
      this.searched = 0;
      if (this.discarding) window.start = end;
      else if (last - start > this.maxBytes) {
        this.discarding = true;
        throw this.tooLarge("the line", [++this.index]);
      } else if (found < 0 && !window.ended) {
        this.searched = end - start;
        break;
      } else if (this.isBlank(last)) window.start = end;
      else {
        this.index++;
        if (found < 0) this.refuseOpenEnd(end);
        return last;
      }
    }
    return -1;
  }

  private isBlank(end: number): boolean {
    const { bytes, start } = this.window;
    let at = start;
    while (at < end && (bytes[at] === 32 || bytes[at] === 9 || bytes[at] === 13)) at++;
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

  /** Any other value shows that it is whole. A number, or a bare word, needs something after it. */
  private refuseOpenEnd(end: number): void {
    const { window } = this;
    this.discarding = true;
    const text = window.text(end, () => this.path());
    const { syntax } = this.options;
    const goesOn = !firstMistake(text, { syntax }) && /^\s*[^\s"'[{]+$/.test(text);
    if (goesOn && !/^\s*(?:true|false|null)$/.test(text)) {
      const summary = "expected a line break after the last value, which may have been cut short";
      throw new JsonSyntaxError(mistake("unexpected end", summary), window.location(), this.path());
    }
  }
}
