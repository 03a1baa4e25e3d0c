import { JsonSyntaxError } from "../error.js";
import { openLine } from "../faults.js";
import { Grammar } from "../grammar/grammar.js";
import { DEFAULT_MAX_DEPTH, type JsonPath, type ReadOptions } from "../options.js";
import { Boundaries, UNFINISHED } from "./boundaries.js";
import { Splitter } from "./splitter.js";

/** RFC 7464 and `jq --seq` put this byte before each text. */
const RECORD_SEPARATOR = 0x1e;

/**
 * Finds JSON texts that follow one another. Whatever else stands between them is given as an item
 * too, so that the grammar says what is wrong with it.
 */
export class TextSplitter extends Splitter {
  private readonly boundaries: Boundaries;
  private index = -1;

  constructor(options: ReadOptions) {
    super(options);
    const { level } = new Grammar("", options);
    this.boundaries = new Boundaries(this.window, level, options.maxDepth ?? DEFAULT_MAX_DEPTH);
  }

  path(): JsonPath {
    return [this.index];
  }

  protected findItem(): number {
    const { window, boundaries } = this;
    while (this.skipSpace()) {
      if (window.bytes[window.start] === RECORD_SEPARATOR) {
        window.start++;
        continue;
      }
      const end = boundaries.find(true);
      const { lexeme, cut, isValue } = boundaries;
      // Up to three bytes may have come that show only what follows.
      const size = (end === UNFINISHED ? window.end - 3 : end) - window.start;
      if (this.exceeds(size) && (isValue || lexeme === "comment"))
        throw this.tooLarge(isValue ? "item" : "token", [this.index + 1]);
      if (end === UNFINISHED) return -1;
      if (!isValue && this.isBetweenTexts(end)) {
        window.start = end;
        continue;
      }
      this.index++;
      if (cut && lexeme === "word" && this.mayBeCutShort(end))
        throw new JsonSyntaxError(openLine(), window.location(), this.path());
      return end;
    }
    return -1;
  }

  /** Files that are joined may each start with a byte-order mark. */
  private isBetweenTexts(end: number): boolean {
    const text = this.window.text(end, () => []);
    return text === "\ufeff" || this.boundaries.isAllowedSpace(text);
  }
}
