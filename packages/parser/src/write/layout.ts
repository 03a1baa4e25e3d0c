import { choose, type WriteOptions } from "../options.js";
import { replaceEach, unicodeEscape } from "../strings.js";

/** The whitespace for one level. As in `JSON.stringify`, that is at most ten characters. */
export function indentUnit(indent: WriteOptions["indent"] = 0): string {
  if (typeof indent === "string" && /^[ \t]*$/.test(indent)) return indent.slice(0, 10);
  if (typeof indent === "number" && indent >= 0) return " ".repeat(Math.min(indent, 10));
  throw new TypeError("indent must be a number of spaces, or a string of spaces and tabs");
}

/** Applies the `escape` option to JSON text, where such characters can only be inside strings. */
export function applyEscapeOption(text: string, escape: WriteOptions["escape"]): string {
  if (escape === undefined) return text;
  const html = choose("escape", escape, ["html", "ascii"]) === "html";
  return replaceEach(text, html ? /[<>&\u2028\u2029]/g : /[\x80-\uffff]/g, unicodeEscape);
}
