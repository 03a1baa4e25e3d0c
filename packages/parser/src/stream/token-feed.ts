import { JsonSyntaxError } from "../error.js";
import { Grammar } from "../grammar/grammar.js";
import { firstMistake } from "../grammar/inspect.js";
import { escapeEnd, JSON_WORD, matchEnd, startsName } from "../grammar/lexemes.js";
import { unescape, wordEnd } from "../grammar/lexemes.js";
import { JSON5, JSONC, LENIENT, SYNTAXES } from "../grammar/tokens.js";
import { choose, DEFAULT_MAX_DEPTH, type ReadOptions, type Syntax } from "../options.js";
import { detach } from "../strings.js";

/** Is told of each value as its text comes. Offsets count from the start of the whole text. */
export interface TokenListener {
  /** A value starts. A word is a number, `true` or the like, and is told of only once it is whole. */
  begin(type: "object" | "array" | "string" | "word", start: number): void;
  /** The characters that a string value has gained up to `end`. No surrogate pair is cut. */
  characters(piece: string, end: number): void;
  key(name: string): void;
  /** The value that began last, of those that are still open, is complete. */
  end(end: number): void;
}

// What may come next.
const VALUE = 0;
const FIRST_MEMBER = 1;
const NEXT_MEMBER = 2;
const COLON = 3;
const COMMA = 4;
/** After a word at the root, which `"lenient"` allows to be the name in `name = value`. */
const EQUALS_SIGN = 5;

/** What a reading step gives when it cannot go on without the next chunk. */
const WAIT = -1;

const UNFINISHED_ESCAPE = /\\(?:u[\da-f]{0,3}|x[\da-f]?|[0\r])?$/iy;

/**
 * Follows a text that comes in pieces, and looks at each character once. It accepts what `Grammar`
 * does, but only notices that there is a mistake: the grammar then says which one.
 */
export class TokenFeed {
  /** Whether no continuation can make the text well formed. */
  broken = false;
  /** Set to ignore the rest of the text. */
  stopped = false;
  private readonly syntax: Syntax;
  private readonly level: number;
  private readonly maxDepth: number;
  /** The bracket that closes each open container. */
  private readonly closers: string[] = [];
  private expects = VALUE;
  /** The few characters that mean nothing without the next chunk, such as half of an escape. */
  private rest = "";
  /** The quote of the string that is being read, or 0. */
  private quote = 0;
  /** That string's characters which the listener has not got yet. */
  private characters = "";
  /** The word that is being read. */
  private word: string | undefined = undefined;
  /** What ends the comment that is being read. */
  private commentEnd: RegExp | undefined = undefined;

  /** `offset` is where the first piece stands in the whole text. */
  constructor(
    private readonly listener: TokenListener,
    options: Pick<ReadOptions, "syntax" | "maxDepth">,
    private offset: number,
  ) {
    this.syntax = choose("syntax", options.syntax, SYNTAXES);
    this.level = SYNTAXES.indexOf(this.syntax);
    this.maxDepth = options.maxDepth ?? DEFAULT_MAX_DEPTH;
  }

  push(piece: string): void {
    const text = this.rest + piece;
    let at = 0;
    while (at < text.length && !this.stopped) {
      let next: number;
      if (this.quote) next = this.readString(text, at);
      else if (this.word !== undefined) next = this.readWord(text, at);
      else if (this.commentEnd) next = this.readComment(text, at, this.commentEnd);
      else next = this.readCharacter(text, at);
      if (next === WAIT) break;
      at = next;
    }
    this.rest = this.stopped ? "" : text.slice(at);
    this.offset += at;
  }

  private refuse(): number {
    this.broken = this.stopped = true;
    return WAIT;
  }

  private get expectsMember(): boolean {
    return this.expects === FIRST_MEMBER || this.expects === NEXT_MEMBER;
  }

  private get expectsKey(): boolean {
    return this.expectsMember && this.closers.at(-1) === "}";
  }

  private get expectsValue(): boolean {
    return this.expects === VALUE || (this.expectsMember && !this.expectsKey);
  }

  /** Reads one character that stands between tokens, or starts one. */
  private readCharacter(text: string, at: number): number {
    const { closers, expects, level } = this;
    const character = text[at]!;
    switch (character) {
      case " ":
      case "\n":
      case "\r":
      case "\t":
        break;
      case "{":
      case "[":
        if (!this.expectsValue || !(closers.length < this.maxDepth)) return this.refuse();
        closers.push(character === "{" ? "}" : "]");
        this.expects = FIRST_MEMBER;
        this.listener.begin(character === "{" ? "object" : "array", this.offset + at);
        break;
      case "}":
      case "]": {
        const mayClose =
          expects === NEXT_MEMBER ? level >= JSONC : expects === COMMA || expects === FIRST_MEMBER;
        if (!mayClose || closers.pop() !== character) return this.refuse();
        this.endValue(at + 1);
        break;
      }
      case ",":
        if (expects !== COMMA || !closers.length) return this.refuse();
        this.expects = NEXT_MEMBER;
        break;
      case ":":
      case "=": {
        const fits = expects === COLON || (expects === EQUALS_SIGN && character === "=");
        if (!fits || (character === "=" && level < LENIENT)) return this.refuse();
        this.expects = VALUE;
        break;
      }
      case '"':
      case "'":
        if (character === "'" && level < JSON5) return this.refuse();
        if (this.expectsValue) this.listener.begin("string", this.offset + at);
        else if (!this.expectsKey) return this.refuse();
        this.quote = character.charCodeAt(0);
        break;
      default:
        return this.readOther(text, at);
    }
    return at + 1;
  }

  /** Reads unusual space, or the start of a comment or word. */
  private readOther(text: string, at: number): number {
    const { level } = this;
    const [character, next] = [text[at]!, text[at + 1]];
    if (character === "/" && next === undefined) return WAIT;
    if (character === "#" || (character === "/" && (next === "/" || next === "*"))) {
      if (level < (character === "#" ? LENIENT : JSONC)) return this.refuse();
      const lineEnd = level < JSON5 ? /[\n\r]/g : /[\n\r\u2028\u2029]/g;
      this.commentEnd = character === "/" && next === "*" ? /\*\//g : lineEnd;
      return at + (character === "#" ? 1 : 2);
    }
    if (/\s/.test(character)) {
      const isMark = character === "\ufeff" && this.offset + at === 0;
      return isMark || level >= JSON5 ? at + 1 : this.refuse();
    }
    this.word = "";
    return at;
  }

  private readComment(text: string, at: number, commentEnd: RegExp): number {
    const end = matchEnd(commentEnd, text, at);
    if (end) this.commentEnd = undefined;
    // A star at the end may be half of what closes the comment.
    const next = end || text.length - (text.endsWith("*") ? 1 : 0);
    return next > at ? next : WAIT;
  }

  private readWord(text: string, at: number): number {
    let end = wordEnd(text, at);
    const isWhole = end < text.length;
    // A slash at the end may be half of what opens a comment.
    if (!isWhole && text.endsWith("/")) end--;
    const word = (this.word += text.slice(at, end));
    if (!isWhole) return end > at ? end : WAIT;
    this.word = undefined;
    if (this.expectsKey) {
      const name = this.bareKey(word);
      if (name === undefined) return this.refuse();
      this.endKey(name);
      return end;
    }
    const isValue =
      matchEnd(JSON_WORD, word, 0) === word.length || !firstMistake(word, { syntax: this.syntax });
    if (!this.expectsValue || !isValue) return this.refuse();
    if (this.closers.length) {
      this.listener.begin("word", this.offset + end - word.length);
      this.endValue(end);
    } else this.expects = startsName(word) ? EQUALS_SIGN : COMMA;
    return end;
  }

  private bareKey(word: string): string | undefined {
    const grammar = new Grammar(`{${word}:`, { syntax: this.syntax });
    try {
      grammar.next();
      grammar.next();
      return grammar.keys[0] as string;
    } catch (error) {
      if (error instanceof JsonSyntaxError) return undefined;
      throw error;
    }
  }

  private readString(text: string, start: number): number {
    const { quote, level } = this;
    let escaped = false;
    let at = start;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === quote) break;
      if (code === 92) {
        if (matchEnd(UNFINISHED_ESCAPE, text, at)) break;
        escaped = true;
        at = escapeEnd(text, at, level);
        if (!at) return this.refuse();
      } else if (code < 32 && (level < JSON5 || code === 10 || code === 13)) return this.refuse();
      else at++;
    }
    const isWhole = text.charCodeAt(at) === quote;
    if (at === start && !isWhole) return WAIT;
    const contents = text.slice(start, at);
    const characters = this.characters + detach(escaped ? unescape(contents) : contents);
    if (isWhole) this.quote = 0;
    if (this.expectsKey) {
      this.characters = isWhole ? "" : characters;
      if (isWhole) this.endKey(characters);
    } else {
      const endsInHalf = !isWhole && characters.charCodeAt(characters.length - 1) >> 10 === 0x36;
      this.characters = endsInHalf ? characters.slice(-1) : "";
      this.listener.characters(endsInHalf ? characters.slice(0, -1) : characters, this.offset + at);
      if (isWhole && !this.stopped) this.endValue(at + 1);
    }
    return isWhole ? at + 1 : at;
  }

  private endKey(name: string): void {
    this.expects = COLON;
    this.listener.key(name);
  }

  private endValue(end: number): void {
    this.expects = COMMA;
    this.listener.end(this.offset + end);
  }
}
