// Finds where a token, a comment or a whole container ends, in bytes that come a few at a time. It
// checks nothing: the grammar reads what it finds, so it only has to be right about good text, and
// to stop no earlier than the first mistake in bad text.
import { JSON5, JSONC, LENIENT } from "../grammar/tokens.js";
import type { Window } from "./window.js";

/** More bytes are needed to tell. */
export const UNFINISHED = -1;

export type Lexeme = "punctuation" | "string" | "word" | "comment" | "space" | "container";

// What is being passed. Inside a string it is the code of the quote.
const NOTHING = 0;
const CONTAINER = 1;
const WORD = 2;
const LINE_COMMENT = 3;
const BLOCK_COMMENT = 4;

const isPunctuation = (byte: number): boolean =>
  byte === 44 || byte === 58 || byte === 61 || (byte | 32) === 123 || (byte | 32) === 125;

/** The size of the space character at `at`, 0 for any other, or `UNFINISHED`. */
function spaceSize({ bytes, end, ended }: Window, at: number): number {
  const byte = bytes[at]!;
  if (byte < 0x80) return byte === 32 || (byte > 8 && byte < 14) ? 1 : 0;
  const size = byte === 0xc2 ? 2 : byte >> 4 === 0xe ? 3 : 0;
  if (size === 0) return 0;
  if (at + size > end) return ended ? 0 : UNFINISHED;
  let point = byte & 15;
  for (let next = at + 1; next < at + size; next++) point = (point << 6) | (bytes[next]! & 63);
  return /\s/.test(String.fromCharCode(point)) ? size : 0;
}

/** The kind of comment that starts at `at`, `NOTHING`, or `UNFINISHED`. */
function commentAt({ bytes, end, ended }: Window, at: number): number {
  if (bytes[at] !== 47) return bytes[at] === 35 ? LINE_COMMENT : NOTHING;
  if (at + 1 === end) return ended ? NOTHING : UNFINISHED;
  return bytes[at + 1] === 47 ? LINE_COMMENT : bytes[at + 1] === 42 ? BLOCK_COMMENT : NOTHING;
}

/** It remembers how far it has come, so each byte is looked at once however the chunks are cut. */
export class Boundaries {
  /** The kind of text that the last `find` looked at. */
  lexeme: Lexeme = "space";
  /** Whether only the end of the source ended it. */
  cut = false;
  private mode = NOTHING;
  private passed = 0;
  private depth = 0;
  private readonly closers: number[] = [];

  constructor(
    private readonly window: Window,
    private readonly level: number,
    private readonly maxDepth: number,
  ) {}

  /** The end of what starts the window, or `UNFINISHED`. With `whole`, a container is one thing. */
  find(whole: boolean): number {
    const { window } = this;
    this.cut = false;
    let end = this.mode === NOTHING ? this.begin(whole) : 0;
    if (end !== 0) return end;
    end = this.mode === WORD ? this.passWord() : this.pass();
    if (end === UNFINISHED && !window.ended) return end;
    this.cut = end === UNFINISHED;
    this.mode = NOTHING;
    return this.cut ? window.end : end;
  }

  /** Whether the last `find` looked at what may be a key or a value. */
  get isValue(): boolean {
    return this.lexeme === "container" || this.lexeme === "string" || this.lexeme === "word";
  }

  /** Whether `text`, which was found last, is a space or a comment that the syntax allows. */
  isAllowedSpace(text: string): boolean {
    const { lexeme, level } = this;
    if (lexeme !== "comment") return lexeme === "space" && level >= JSON5;
    return level >= (text[0] === "#" ? LENIENT : JSONC) && !(this.cut && text.startsWith("/*"));
  }

  /** Gives the end where the first character shows it, and else sets the mode and gives 0. */
  private begin(whole: boolean): number {
    const { window } = this;
    const { start } = window;
    const byte = window.bytes[start]!;
    this.depth = 0;
    if (whole && (byte | 32) === 123) return this.enter("container", CONTAINER, 0);
    if (byte === 34 || byte === 39) return this.enter("string", byte, 1);
    if (isPunctuation(byte)) {
      this.lexeme = "punctuation";
      return start + 1;
    }
    const comment = commentAt(window, start);
    const space = spaceSize(window, start);
    if (comment === UNFINISHED || space === UNFINISHED) return UNFINISHED;
    if (comment) return this.enter("comment", comment, byte === 35 ? 1 : 2);
    if (!space) return this.enter("word", WORD, 1);
    this.lexeme = "space";
    return start + space;
  }

  private enter(lexeme: Lexeme, mode: number, passed: number): 0 {
    this.lexeme = lexeme;
    this.mode = mode;
    this.passed = passed;
    return 0;
  }

  private passWord(): number {
    const { window } = this;
    const { bytes, start, end } = window;
    let at = start + this.passed;
    for (; at < end; at++) {
      const byte = bytes[at]!;
      if (byte > 47 && byte < 58) continue;
      if (isPunctuation(byte) || byte === 34 || byte === 39) return at;
      const other = commentAt(window, at) || spaceSize(window, at);
      if (other === UNFINISHED) break;
      if (other) return at;
    }
    this.passed = at - start;
    return UNFINISHED;
  }

  private pass(): number {
    const { window, closers } = this;
    const { bytes, start, end } = window;
    let { mode, depth } = this;
    let at = start + this.passed;
    while (at < end) {
      if (mode === CONTAINER) {
        const byte = bytes[at++]!;
        if (byte === 34 || byte === 39) mode = byte;
        else if ((byte | 32) === 123) {
          if (depth > this.maxDepth) return at;
          closers[depth++] = byte + 2;
        } else if ((byte | 32) === 125) {
          if (closers[--depth] !== byte || depth === 0) return at;
        } else if (byte === 47 || byte === 35) {
          const comment = commentAt(window, at - 1);
          if (comment === UNFINISHED) {
            at--;
            break;
          }
          if (comment) mode = comment;
          if (comment === BLOCK_COMMENT) at++;
        }
      }
      if (mode > BLOCK_COMMENT) {
        let byte = 0;
        while (at < end && (byte = bytes[at]!) !== mode && byte !== 92 && byte > 13) at++;
        if (at === end) break;
        if (byte === mode) {
          if (depth === 0) return at + 1;
          mode = CONTAINER;
        } else if (byte === 92) {
          // JSON5 lets a backslash continue a string over a line break, which may be two bytes.
          if (at + 1 === end || (bytes[at + 1] === 13 && at + 2 === end)) break;
          at += bytes[at + 1] === 13 && bytes[at + 2] === 10 ? 2 : 1;
        } else if (byte === 10 || byte === 13) return at + 1;
        at++;
      } else if (mode !== CONTAINER && at < end) {
        const rest = this.commentEnd(mode, at);
        if (rest === UNFINISHED) break;
        if (rest === 0) at++;
        else if (depth === 0) return rest;
        else [at, mode] = [rest, CONTAINER];
      }
    }
    this.mode = mode;
    this.depth = depth;
    this.passed = at - start;
    return UNFINISHED;
  }

  /** The end of the comment if the byte at `at` ends it, else 0 or `UNFINISHED`. */
  private commentEnd(mode: number, at: number): number {
    const { bytes, end } = this.window;
    const byte = bytes[at];
    if (mode === BLOCK_COMMENT) {
      if (byte !== 42) return 0;
      return at + 1 === end ? UNFINISHED : bytes[at + 1] === 47 ? at + 2 : 0;
    }
    if (byte === 10 || byte === 13) return at;
    // In JSON5, U+2028 and U+2029 end a line too.
    if (byte !== 0xe2 || this.level < JSON5) return 0;
    if (at + 3 > end) return UNFINISHED;
    return bytes[at + 1] === 0x80 && (bytes[at + 2]! | 1) === 0xa9 ? at : 0;
  }
}
