import { wrongToken } from "../faults.js";
import { checkOptions } from "../misspelt-options.js";
import { Grammar } from "../grammar/grammar.js";
import { BEGIN_OBJECT, END_OBJECT, KEY, opens, TRUE, type Token } from "../grammar/tokens.js";
import { readText } from "../input/read-text.js";
import { locatorOf, type JsonLocation } from "../location.js";
import type { JsonInput, JsonPath } from "../options.js";
import { forgetLastMatch } from "../strings.js";
import { buildValue, type Builder } from "../values/build.js";
import { builderFor, repeatedKeyError, type ParseJsonOptions } from "../values/builder.js";
import { numberValue, toDouble, type RawNumber } from "../values/numbers.js";
import { TYPE_NAMES, TYPES, type JsonToken, type JsonTokenType } from "./token.js";

/**
 * Pulls a text token by token, to pick values out of it without building the rest. A method that
 * meets another kind of token than its own throws a `JsonSyntaxError` and leaves the token unread.
 * Repeated keys come as they stand, unless `duplicateKeys` is `"reject"`.
 *
 * @example
 * const reader = new JsonReader('{"total": 2, "rows": [[1], [2]]}');
 * reader.beginObject();
 * reader.nextKey(); // => "total"
 * reader.nextNumber(); // => 2
 */
export class JsonReader implements Iterable<JsonToken> {
  private readonly grammar: Grammar;
  private readonly builder: Builder;
  /** The token that the grammar has read and the caller has not. */
  private ahead: Token | undefined = undefined;
  /** A mistake in the text is final: nothing after it can be trusted. */
  private failure: unknown = undefined;
  /** For each open object, its keys so far, while repeats are refused. */
  private readonly seen: Set<string>[] = [];
  private locate: ((offset: number) => JsonLocation) | undefined = undefined;

  constructor(
    input: JsonInput,
    private readonly options: ParseJsonOptions = {},
  ) {
    checkOptions(options);
    this.grammar = new Grammar(readText(input, options), options);
    this.builder = builderFor(this.grammar, options);
  }

  /** The path of the next token: of the value that it starts, names or closes. */
  get path(): JsonPath {
    const end = opens(this.look()) ? -1 : undefined;
    return this.grammar.keys.slice(0, end);
  }

  /** Where the next token starts. */
  get location(): JsonLocation {
    this.look();
    return (this.locate ??= locatorOf(this.grammar.text))(this.grammar.start);
  }

  /** The type of the next token, which stays unread. */
  peek(): JsonTokenType {
    return TYPES[this.look()];
  }

  /** Whether the open array or object has more in it; at the top, whether the root is unread. */
  hasNext(): boolean {
    return !this.peek().startsWith("end");
  }

  /** Reads the next token, whatever it is. After the root it gives `"end"`, again and again. */
  next(): JsonToken {
    const type = this.peek();
    switch (type) {
      case "key":
        return { type, value: this.nextKey() };
      case "string":
      case "number":
      case "boolean":
      case "null":
        return { type, value: this.nextValue() } as JsonToken;
      default:
        this.take(type);
        return { type };
    }
  }

  /** The tokens that are left, without `"end"`. */
  *[Symbol.iterator](): Iterator<JsonToken> {
    while (this.peek() !== "end") yield this.next();
  }

  beginObject(): void {
    this.take("beginObject");
  }

  endObject(): void {
    this.take("endObject");
  }

  beginArray(): void {
    this.take("beginArray");
  }

  endArray(): void {
    this.take("endArray");
  }

  /** Checks that nothing but space and comments is left. */
  end(): void {
    this.take("end");
  }

  nextKey(): string {
    this.take("key");
    return this.grammar.keys.at(-1) as string;
  }

  nextString(): string {
    this.take("string");
    return this.grammar.string();
  }

  /** The nearest double, whatever the `numbers` option is. */
  nextNumber(): number {
    this.take("number");
    return toDouble(this.grammar.raw());
  }

  /** A number with every digit kept. `BigInt(raw.text)` makes an exact integer of it. */
  nextRawNumber(): RawNumber {
    this.expect(this.peek() === "number", "a number");
    const value = numberValue(this.grammar, "raw", this.options.maxDigits);
    this.expect(typeof value === "object", "a finite number", "NaN or an infinity");
    this.take("number");
    return value as RawNumber;
  }

  nextBoolean(): boolean {
    return this.take("boolean") === TRUE;
  }

  nextNull(): null {
    this.take("null");
    return null;
  }

  /** The next value, whole, as `parseJson` would give it. */
  nextValue(): unknown {
    return this.wholeValue((first) => buildValue(this.grammar, this.builder, first));
  }

  /** Passes the next value, checking only its syntax and depth. */
  skipValue(): void {
    const { grammar } = this;
    this.wholeValue((first) => {
      if (opens(first)) grammar.readOutTo(grammar.keys.length - 1);
    });
  }

  private wholeValue<T>(read: (first: Token) => T): T {
    const first = this.look();
    this.expect(first !== KEY && this.hasNext(), "a value");
    this.ahead = undefined;
    if (first === BEGIN_OBJECT) this.seen.pop();
    try {
      return read(first);
    } catch (error) {
      throw (this.failure = error);
    }
  }

  private look(): Token {
    if (this.failure) throw this.failure;
    if (this.ahead !== undefined) return this.ahead;
    try {
      const token = this.grammar.next();
      if (this.options.duplicateKeys === "reject") this.watchKeys(token);
      if (this.grammar.keys.length === 0) forgetLastMatch();
      return (this.ahead = token);
    } catch (error) {
      throw (this.failure = error);
    }
  }

  private watchKeys(token: Token): void {
    if (token === BEGIN_OBJECT) this.seen.push(new Set());
    else if (token === END_OBJECT) this.seen.pop();
    else if (token === KEY) {
      const key = this.grammar.keys.at(-1) as string;
      const keys = this.seen.at(-1)!;
      if (keys.has(key)) throw repeatedKeyError(this.grammar, key);
      keys.add(key);
    }
  }

  private take(type: JsonTokenType): Token {
    const token = this.look();
    this.expect(TYPES[token] === type, TYPE_NAMES[type]);
    this.ahead = undefined;
    return token;
  }

  private expect(holds: boolean, expected: string, got?: string): void {
    if (holds) return;
    const fault = wrongToken(expected, got ?? TYPE_NAMES[this.peek()]);
    throw this.grammar.error(fault, this.grammar.start, this.path);
  }
}
