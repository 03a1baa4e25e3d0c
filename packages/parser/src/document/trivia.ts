import { replaceEach } from "../strings.js";
import { JSON5 } from "../grammar/tokens.js";

export const hasComment = (trivia: string): boolean => /\S/.test(trivia);

/** U+2028 and U+2029 end a line comment in JSON5. In JSONC they occur only inside comments. */
export const LINE_BREAK = /[\n\r\u2028\u2029]/;

export const leadingSpace = (trivia: string): string =>
  trivia.slice(0, trivia.length - trivia.trimStart().length);

/** Finds the lines in trivia. A line break inside a block comment does not count. */
export class Lines {
  private readonly comment: RegExp;

  constructor(level: number) {
    this.comment = level < JSON5 ? /\/\*[^]*?\*\/|\/\/[^\n\r]*/g : /\/\*[^]*?\*\/|(?:\/\/|#).*/g;
  }

  /** The offset of the first line break, or -1. */
  firstBreak(trivia: string): number {
    return this.mask(trivia).search(LINE_BREAK);
  }

  /** The offset at which the last line starts. */
  lastLine(trivia: string): number {
    const masked = this.mask(trivia);
    let start = masked.length;
    while (start > 0 && !LINE_BREAK.test(masked[start - 1]!)) start--;
    return start;
  }

  /** The indentation of the last line, or `undefined` if the trivia has no line break. */
  margin(trivia: string): string | undefined {
    const start = this.lastLine(trivia);
    return start ? /^[ \t]*/.exec(trivia.slice(start))![0] : undefined;
  }

  /** The offset of the line break that ends the last blank line, or 0. */
  lastBlankLine(trivia: string): number {
    const blanks = this.mask(trivia).matchAll(/(?:\n|\r(?!\n))[ \t]*(?=[\n\r])/g);
    let end = 0;
    for (const blank of blanks) end = blank.index + blank[0].length;
    return end;
  }

  /** The comments of a well-formed text, which may hold strings too. */
  commentsIn(text: string): string[] {
    const parts = new RegExp(`(["'])(?:\\\\[^]|(?!\\1)[^\\\\])*\\1|${this.comment.source}`, "g");
    return Array.from(text.matchAll(parts)).flatMap(([part, quote]) => (quote ? [] : part));
  }

  private mask(trivia: string): string {
    if (!hasComment(trivia)) return trivia;
    return replaceEach(trivia, this.comment, (comment) => "x".repeat(comment.length));
  }
}
