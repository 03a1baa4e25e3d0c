import { replaceEach, unicodePattern } from "../strings.js";
import { JSON5 } from "./tokens.js";

/** A number, `true`, `false` or `null` as RFC 8259 spells it, up to where a word stops. */
export const JSON_WORD: RegExp =
  /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?=[\s,:=[\]{}"'#]|\/[/*]|$)/y;

export const JSON5_NUMBER: RegExp =
  /^[+-]?(?:(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|0[xX][\da-fA-F]+|Infinity|NaN)$/;

// This looks for where a word stops: matching the word itself would overflow on a huge one.
const WORD_END = /(?=[\s,:=[\]{}"'#]|\/[/*]|$)/g;

/** Where the match of a sticky or global pattern that is tried from `start` ends, or 0 without one. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}

/** Where the run of characters that starts at `start` meets space, punctuation or a comment. */
export function wordEnd(text: string, start: number): number {
  return matchEnd(WORD_END, text, start);
}

/** Where the escape whose backslash is at `start` ends, or 0 if the syntax at `level` has no such escape. */
export function escapeEnd(text: string, start: number, level: number): number {
  const escape =
    level < JSON5
      ? /["\\/bfnrt]|u[\da-fA-F]{4}|$/y
      : /[^ux\d\r]|u[\da-fA-F]{4}|x[\da-fA-F]{2}|0(?!\d)|\r\n?|$/y;
  return matchEnd(escape, text, start + 1);
}

/** Whether a word starts with a letter, `$` or `_`. */
export function startsName(word: string): boolean {
  return unicodePattern("^[\\p{L}$_]").test(word);
}

/** Whether JSON5 takes `name` as a key without quotes. */
export function isIdentifier(name: string): boolean {
  return !unicodePattern("^[^\\p{IDS}$_]|[^\\p{IDC}$\\u200c\\u200d]|^$").test(name);
}

/** The characters that a string's checked contents stand for. */
export function unescape(contents: string): string {
  return replaceEach(contents, /\\(?:u.{4}|x..|\r\n|[^])/g, (match) => {
    const escape = match.slice(1);
    return /^[\n\r\u2028\u2029]/.test(escape)
      ? ""
      : escape.length > 1
        ? String.fromCharCode(parseInt(escape.slice(1), 16))
        : ("\b\f\n\r\t\v\0"["bfnrtv0".indexOf(escape)] ?? escape);
  });
}
