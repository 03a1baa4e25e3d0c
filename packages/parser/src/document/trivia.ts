import { replaceEach } from "../strings.js";
import { JSON5 } from "../grammar/tokens.js";

export const hasComment = (trivia: string): boolean => /\S/.test(trivia);

/** The last two end a line comment in JSON5. In JSONC they stand only inside comments. */
export const LINE_BREAK = /[\n\r\u2028\u2029]/;

export const leadingSpace = (trivia: string): string =>
  trivia.slice(0, trivia.length - trivia.trimStart().length);

/** Finds the lines in trivia. A line break inside a block comment does not count. */
export class Lines {
  private readonly comment: RegExp;

  constructor(level: number) {
    this.comment = level < JSON5 ? /\/\*[^]*?\*\/|\/\/[^\n\r]*/g : /\/\*[^]*?\*\/|(?:\/\/|#).*/g;
  }

  /** Where the first line break is, or -1. */
  firstBreak(trivia: string): number {
    return this.mask(trivia).search(LINE_BREAK);
  }

  /** Where the last line starts. */
  lastLine(trivia: string): number {
    const masked = this.mask(trivia);
    let start = masked.length;
    while (start > 0 && !LINE_BREAK.test(masked[start - 1]!)) start--;
    return start;
  }

  /** The indentation of the last line, where the trivia starts one. */
  margin(trivia: string): string | undefined {
    const start = this.lastLine(trivia);
    return start ? /^[ \t]*/.exec(trivia.slice(start))![0] : undefined;
  }

  /** Where the line break that ends the last blank line is, or 0. */
  lastBlankLine(trivia: string): number {
    const blanks = this.mask(trivia).matchAll(/(?:\n|\r(?!\n))[ \t]*(?=[\n\r])/g);
    let end = 0;
    for (const blank of blanks) end = blank.index + blank[0].length;
    return end;
  }

  private mask(trivia: string): string {
    if (!hasComment(trivia)) return trivia;
    return replaceEach(trivia, this.comment, (comment) => "x".repeat(comment.length));
  }
}
