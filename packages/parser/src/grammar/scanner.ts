import { JsonSyntaxError } from "../error.js";
import {
  curlyQuote,
  extension,
  invalidEscape,
  lineBreakInString,
  misreadUtf8,
  unexpected,
  type ExpectedText,
  type Extension,
  type Fault,
} from "../faults.js";
import { locatorOf } from "../location.js";
import { choose, type JsonPath, type Syntax } from "../options.js";
import { detach, excerpt, unicodeEscape } from "../strings.js";
import { escapeEnd, isIdentifier, JSON5_NUMBER, JSON_WORD, matchEnd } from "./lexemes.js";
import { startsName, unescape, wordEnd } from "./lexemes.js";
import { FALSE, JSON5, JSONC, LENIENT, NULL, NUMBER, STRING, SYNTAXES, TRUE } from "./tokens.js";
import type { Token } from "./tokens.js";

/** What `skipSpace` gives at the end of the text. */
export const NO_CHARACTER = -1;

const CURLY_QUOTE = /^[\u2018-\u201f]/;
const PLAIN_KEY = /[A-Za-z_$][\w$]*(?=:)/y;

/** Whether `"lenient"` takes a word as a string. */
const isBare = (word: string): boolean => !!word && !CURLY_QUOTE.test(word);

/** The spelling of space, comments, strings, numbers and words. `Grammar` puts them in order. */
export abstract class Scanner {
  declare readonly text: string;
  /** The syntax, as its index in `SYNTAXES`. */
  declare readonly level: number;
  /** Where the last token starts, at its quote if it has one. */
  start = 0;
  /** Just past the last token. */
  end = 0;
  /** Set by a caller that hands no error on, which makes errors much cheaper. */
  transientErrors = false;
  /** Whether the last string has an escape. */
  private escaped = false;

  constructor(text: string, syntax: Syntax | undefined) {
    this.text = text;
    this.level = SYNTAXES.indexOf(choose("syntax", syntax, SYNTAXES));
    if (text[0] === "\ufeff") this.end = 1;
  }

  /** The path of the value that is being read. */
  abstract path(): JsonPath;

  /** The error for `fault`, by default at the last token. */
  error(fault: Fault, at: number = this.start, path: JsonPath = this.path()): JsonSyntaxError {
    return new JsonSyntaxError(fault, locatorOf(this.text)(at), path, this.transientErrors);
  }

  /** The last token as it is written. It is a view of the text: `detach` it to keep it. */
  raw(): string {
    return this.text.slice(this.start, this.end);
  }

  /** The value of the last `STRING` token. It does not keep the text alive. */
  string(): string {
    const { text, start, end, escaped } = this;
    const first = text.charCodeAt(start);
    if (first !== 34 && first !== 39) return detach(this.raw());
    if (escaped && this.level < JSON5) return JSON.parse(this.raw()) as string;
    const contents = text.slice(start + 1, end - 1);
    return detach(escaped ? unescape(contents) : contents);
  }

  /** Refuses what the syntax at `level` would allow, if this syntax is a stricter one. */
  protected allow(level: number, name: Extension, at: number = this.start, word?: string): void {
    if (this.level < level)
      throw this.error(extension(name, SYNTAXES[level]!, word && excerpt(word)), at);
  }

  /** The error for finding what is at `start` in place of `expected`. */
  protected expected(expected: ExpectedText): JsonSyntaxError {
    const { text, start } = this;
    const found = text.slice(start, Math.max(wordEnd(text, start), start + 1));
    return this.error(
      CURLY_QUOTE.test(found) ? curlyQuote() : unexpected(expected, found && excerpt(found)),
    );
  }

  /** Moves `start` from `end` past space and comments, and gives the character there. */
  protected skipSpace(): number {
    const { text } = this;
    for (let at = this.end; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 32 || code === 10 || code === 13 || code === 9) continue;
      if (code === 35 || (code === 47 && /[/*]/.test(text.charAt(at + 1)))) {
        at = this.skipComment(at) - 1;
      } else if ((code < 32 || code > 127) && /\s/.test(text[at]!)) {
        this.allow(JSON5, `space character ${unicodeEscape(text[at]!)}`, at);
      } else {
        this.start = at;
        return code;
      }
    }
    this.start = text.length;
    return NO_CHARACTER;
  }

  private skipComment(start: number): number {
    const { text } = this;
    const hash = text[start] === "#";
    this.allow(hash ? LENIENT : JSONC, hash ? "# comment" : "comment", start);
    if (hash || text[start + 1] !== "*") {
      return matchEnd(this.level < JSON5 ? /[^\n\r]*/y : /.*/y, text, start);
    }
    const end = text.indexOf("*/", start + 2);
    if (end < 0) throw this.error(unexpected('"*/" to close this comment'), start);
    return end + 2;
  }

  private scanString(quote: number): Token {
    if (quote === 39) this.allow(JSON5, "single quote");
    const { text, start } = this;
    this.escaped = false;
    let at = start + 1;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === quote) {
        this.end = at + 1;
        return STRING;
      }
      if (code === 92) at = this.scanEscape(at) - 1;
      else if (code < 32) {
        if (code === 10 || code === 13) break;
        this.allow(JSON5, code === 9 ? "tab in a string" : "control character in a string", at);
      }
    }
    const curly = text.slice(start, at).search(/\u201d\s*(?:[,:\]}]|$)/);
    if (curly >= 0) throw this.error(curlyQuote(), start + curly);
    if (at >= text.length) throw this.error(unexpected("a quote to close this string"));
    throw this.error(lineBreakInString(), at);
  }

  /** Checks the escape at `at`, and gives its end. */
  private scanEscape(at: number): number {
    this.escaped = true;
    const end = escapeEnd(this.text, at, this.level);
    if (end) return end;
    const found = excerpt(this.text.slice(at, at + 2));
    throw this.error(invalidEscape(found), at);
  }

  /** Reads the key that starts with the character `code`. */
  protected scanKey(code: number): string {
    if (code === 34 || code === 39) {
      this.scanString(code);
      return this.string();
    }
    // Nearly every bare key is a plain name straight before its colon.
    this.end = this.level < JSON5 ? 0 : matchEnd(PLAIN_KEY, this.text, this.start);
    if (this.end) return detach(this.raw());
    const word = this.scanWord();
    const name = word.includes("\\") && !/\\(?!u[\da-fA-F]{4})/.test(word) ? unescape(word) : word;
    const level = isIdentifier(name) ? JSON5 : LENIENT;
    const allowed = this.level >= level;
    if (allowed ? !isBare(word) : !startsName(name) && !/^\d/.test(name))
      throw this.expected("a key");
    this.allow(level, "key without quotes", this.start, word);
    return detach(name);
  }

  /** Reads the string, number or word that starts with the character `code`. */
  protected scanScalar(code: number): Token {
    if (code === 34 || code === 39) return this.scanString(code);
    this.end = matchEnd(JSON_WORD, this.text, this.start);
    if (this.end) return code === 116 ? TRUE : code === 102 ? FALSE : code === 110 ? NULL : NUMBER;
    const word = this.scanWord();
    if (JSON5_NUMBER.test(word)) {
      this.allow(JSON5, "form of number", this.start, word);
      return NUMBER;
    }
    if (this.level === LENIENT && isBare(word)) return STRING;
    // "lenient" would read these as strings, which their writer never meant.
    if (/^(?:true|false|null|none|undefined)$/i.test(word))
      throw this.expected("true, false or null");
    if (word.startsWith("\xef\xbb\xbf")) {
      throw this.error(misreadUtf8());
    }
    if (startsName(word)) this.allow(LENIENT, "bare word", this.start, word);
    throw this.expected(
      /^-?0\d/.test(word)
        ? "a number with no leading zero"
        : /^[-+.\d]/.test(word)
          ? "a number"
          : "a value",
    );
  }

  protected scanWord(): string {
    this.end = wordEnd(this.text, this.start);
    return this.raw();
  }
}
