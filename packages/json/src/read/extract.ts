// The option `extract`: finds the value in a reply that also has prose. Each decision needs only a
// few characters of what follows, so a stream finds the same value as `parse` does in the whole text.
import { firstMistake, Grammar, readText, replaceEach } from "@twoway/parser/internal";
import type { JsonInput } from "@twoway/parser/internal";
import type { ParseOptions } from "../options.js";

/** Brackets within a sentence that close within this many characters may be an example or a citation. */
const SHORT = 64;

/** How an object or array starts, unlike `{name}` or `[a link]`. Group 1 is empty where the text ends first. */
const OPENING =
  /^(?:\{\s*(?:[\w$]+\s*(?=:|$))?|\[(?:[\s\d.,eE+[-]|true|false|null)*(?:\w{1,4}$)?)((?<!^\{\s*)[:{]|["'“\]}]|\/[/*]|(?=\/?$))/;

// Where the next character stands.
const IN_SENTENCE = 0;
const AT_LINE_START = 1;
const IN_PLAIN_FENCE = 2;
const IN_JSON_FENCE = 3;

/** How far it is to just past the bracket that closes the first one, or 0 if `text` lacks it. */
function closedLength(text: string): number {
  let depth = 0;
  for (const match of text.matchAll(/([[{])|([\]}])|"(?:\\.|[^"])*"?/g)) {
    if (match[1]) depth++;
    else if (match[2] && !--depth) return match.index + 1;
  }
  return 0;
}

/** Looks for the start of the value, in a text that may come in pieces. */
export class ValueFinder {
  /** The start of the best short value, which counts only if no other is found. */
  fallback = 0;
  private fallbackScore = 0;
  private position = AT_LINE_START;
  /** The backticks of the latest fence. */
  private fence = "";
  /** What ends the code or the reasoning that is being skipped. */
  private closer = "";
  /** The text that is not decided yet, and its offset. */
  private rest = "";
  private offset = 0;

  /** The offset of the value, once that is certain. `isLast` says that no more text will come. */
  find(piece: string, isLast?: boolean): number | undefined {
    const text = this.rest + piece;
    let at = 0;
    for (; at < text.length; at++) {
      const { position, closer } = this;
      const character = text[at]!;
      if (character === "\n") this.position ||= AT_LINE_START;
      if (/\s/.test(character)) continue;
      if (position === IN_JSON_FENCE) return this.offset + at;
      let length = 1;
      let next = IN_SENTENCE;
      if (position === IN_PLAIN_FENCE || "[{`<".includes(character)) {
        const ahead = text.slice(at, at + SHORT);
        const mayGrow = !isLast && ahead.length < SHORT;
        const opening = closer ? null : OPENING.exec(ahead);
        if (mayGrow && (opening?.[1] === "" || /^[`<]* ?[\w.+/-]*\s*$/.test(ahead))) break;
        const [marker, fence, language] = /^(?:(`{3,}) ?(\w*)|<think\w*>)/.exec(ahead) ?? [];
        if (closer) {
          if (ahead.startsWith(closer)) [length, this.closer] = [closer.length, ""];
          next = AT_LINE_START;
        } else if (position === IN_PLAIN_FENCE) {
          if (opening || /^(?:"|(?:-?\d[\w.+-]*|true|false|null)\s*`)/.test(ahead))
            return this.offset + at;
          [length, this.closer] = [0, this.fence];
        } else if (opening) {
          // At the start of a line, `[1]` may be a footnote.
          if ((position && opening[1] !== "]") || /^.\r?\n/.test(ahead)) return this.offset + at;
          length = closedLength(ahead);
          if (!length && mayGrow) break;
          if (!length) return this.offset + at;
          const score = length + (opening[1] === "]" ? 0 : SHORT);
          if (score >= this.fallbackScore)
            [this.fallback, this.fallbackScore] = [this.offset + at, score];
        } else if (marker) {
          length = marker.length;
          if (!fence) this.closer = marker.replace("<", "</");
          else if (/^json/i.test(language!)) next = IN_JSON_FENCE;
          else if (/^(?:js|javascript|text)?$/i.test(language!))
            [next, this.fence] = [IN_PLAIN_FENCE, fence];
          else this.closer = fence;
        }
      }
      this.position = next;
      at += length - 1;
    }
    this.rest = text.slice(at);
    this.offset += at;
    return undefined;
  }
}

/** The text with spaces in place of all before `start`, so that each location stays what it is. */
export function blankBefore(text: string, start: number): string {
  const blank = (line: string): string => " ".repeat(line.length);
  return replaceEach(text.slice(0, start), /(?!^\ufeff)[^\n\r]+/g, blank) + text.slice(start);
}

/** The text of the value alone, at its own location. What cannot be read is left for `parse` to report. */
export function withoutProse(input: JsonInput, options: ParseOptions): JsonInput {
  try {
    const text = readText(input, options);
    const finder = new ValueFinder();
    // A text that is one string may have brackets in it.
    const start = finder.find(text, true) ?? (firstMistake(text, options) ? finder.fallback : 0);
    const grammar = new Grammar((input = blankBefore(text, start)), options);
    grammar.next();
    grammar.readOutTo(0);
    // With no value found, a sentence that starts with a number must not pass for that number.
    return start || /^\s*[[{]/.test(text) ? input.slice(0, grammar.end) : input;
  } catch {
    return input;
  }
}
