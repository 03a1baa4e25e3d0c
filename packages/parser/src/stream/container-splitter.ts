import { faultOf, JsonSyntaxError } from "../error.js";
import { firstMistake } from "../grammar/inspect.js";
import { END } from "../grammar/tokens.js";
import { shiftLocation } from "../location.js";
import { choose, DEFAULT_MAX_DEPTH } from "../options.js";
import type { DuplicateKeys, JsonPath, ReadOptions } from "../options.js";
import { Boundaries, UNFINISHED } from "./boundaries.js";
import { Outline } from "./outline.js";
import { Route, type ContainerType } from "./route.js";
import { Splitter } from "./splitter.js";

/**
 * Finds the items of the array at a path, or the values of the object there, and checks all the
 * text that is around them.
 */
export class ContainerSplitter extends Splitter {
  private readonly outline: Outline;
  private readonly boundaries: Boundaries;
  private readonly route: Route;
  private done = false;

  constructor(
    at: JsonPath,
    container: ContainerType,
    options: ReadOptions & { duplicateKeys?: DuplicateKeys | undefined },
  ) {
    super(options);
    const { maxDepth = DEFAULT_MAX_DEPTH, duplicateKeys } = options;
    this.outline = new Outline("", options);
    this.boundaries = new Boundaries(this.window, this.outline.level, maxDepth);
    this.route = new Route(
      at,
      container,
      choose("duplicateKeys", duplicateKeys, ["reject", "first", "last"]),
    );
  }

  path(): JsonPath {
    return [...this.outline.keys];
  }

  protected findItem(): number {
    const { window, boundaries, outline, route } = this;
    while (this.skipSpace()) {
      const atItem = route.arrived && !outline.awaitsKey();
      const end = boundaries.find(atItem);
      const { lexeme, cut, isValue } = boundaries;
      // Up to three bytes may have come that show only what follows.
      if (this.exceeds((end === UNFINISHED ? window.end - 3 : end) - window.start)) {
        if (isValue && atItem) throw this.tooLargeItem();
        if (isValue || lexeme === "comment") throw this.tooLarge("token", outline.path());
      }
      if (end === UNFINISHED) return -1;
      if (isValue && atItem) {
        if (!outline.passItem()) this.feed(this.startOfItem(end));
        // A number at the very end may have lost digits, so it is no item.
        if (!cut || lexeme !== "word") return end;
      } else {
        const text = window.text(end, () => outline.path());
        if (!boundaries.isAllowedSpace(text)) this.feed(text);
      }
      window.start = end;
    }
    if (window.ended) while (!this.done) this.feed("");
    return -1;
  }

  private feed(text: string): void {
    const location = this.window.location();
    const token = this.outline.feed(text, location);
    if (token !== undefined) this.route.follow(token, this.outline.keys, location);
    this.done = token === END;
  }

  /** Enough of a misplaced item for the grammar to say what is wrong. */
  private startOfItem(end: number): string {
    const { bytes, start } = this.window;
    return new TextDecoder().decode(bytes.subarray(start, Math.min(end, start + this.maxBytes)));
  }

  /** An item that lacks a closing bracket swallows those after it, and that is the thing to report. */
  private tooLargeItem(): JsonSyntaxError {
    const { window, outline } = this;
    if (!outline.passItem()) this.feed(this.startOfItem(window.start + 1));
    const path = this.path();
    const head = this.startOfItem(window.end);
    // Only a string can hold a comma, so a cut there adds no mistake other than an early end.
    const error = firstMistake(head.slice(0, head.lastIndexOf(",") + 1), this.options, path.length);
    const key = error && faultOf(error).params.messageKey;
    if (!error || key === "syntax.unexpectedEnd" || key === "syntax.curlyQuote") {
      return this.tooLarge("item", path);
    }
    const location = shiftLocation(error.location, window.location());
    return new JsonSyntaxError(faultOf(error), location, [...path, ...error.path]);
  }
}
