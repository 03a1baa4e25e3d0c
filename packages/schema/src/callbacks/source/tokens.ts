// The tokens of JavaScript. Only the grammar knows whether a slash starts a regular expression, or
// a brace goes back into a template, so it asks for those two itself.
import { once } from "@twoway/core/internal";

/** Thrown for source that is not understood, or whose meaning does not lie in the source. */
export const UNSURE: unique symbol = /*#__PURE__*/ Symbol("unsure");

export interface Token {
  /** A keyword is a `"name"` too. A `"literal"` is a string or a number. */
  readonly type: "name" | "private" | "literal" | "punctuator" | "end";
  readonly text: string;
  readonly start: number;
  readonly afterNewline: boolean;
}

const SPACE = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const LITERAL =
  /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|0[box][\da-f_]+n?|(?:\d[\d_]*(?:n|\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?[\d_]+)?/iy;
const PUNCTUATOR =
  /\.\.\.|\?\.(?!\d)|=>|\+\+|--|[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|[{}()[\];,~?:.=!`]/y;
const REGULAR_EXPRESSION = /\/(?:[^\\/[]|\\.|\[(?:[^\\\]]|\\.)*\])+\/\w*/y;
const TEMPLATE_TEXT = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y;

const namePattern = /*#__PURE__*/ once(
  () => new RegExp("#?[\\p{ID_Start}$_][\\p{ID_Continue}$\\u200c\\u200d]*", "uy"),
);

export class Tokens {
  /** The next token to take. Setting it to an earlier one goes back there. */
  current: Token;
  /** A string or a template goes on in an indented line, so indentation is part of its value. */
  hasIndentedText = false;

  constructor(private readonly source: string) {
    this.current = this.tokenAt(0);
  }

  peek(): Token {
    return this.tokenAt(this.current.start + this.current.text.length);
  }

  take(): Token {
    const token = this.current;
    if (token.type === "end") throw UNSURE;
    if (token.type === "literal") this.noteText(token.text);
    this.current = this.peek();
    return token;
  }

  is(text: string): boolean {
    return this.current.text === text;
  }

  /** Takes the token if it is this one. */
  skip(text: string): boolean {
    return this.is(text) && !!this.take();
  }

  expect(text: string): void {
    if (!this.skip(text)) throw UNSURE;
  }

  takeRegularExpression(): void {
    this.retake(REGULAR_EXPRESSION);
  }

  /** Takes a template's text, from a backtick or a brace. Gives whether a substitution follows. */
  takeTemplateText(): boolean {
    const text = this.retake(TEMPLATE_TEXT);
    this.noteText(text);
    return text.endsWith("{");
  }

  private retake(pattern: RegExp): string {
    const { start } = this.current;
    const text = this.match(pattern, start);
    if (!text) throw UNSURE;
    this.current = this.tokenAt(start + text.length);
    return text;
  }

  private noteText(text: string): void {
    this.hasIndentedText ||= /\n[ \t]/.test(text);
  }

  private match(pattern: RegExp, at: number): string {
    pattern.lastIndex = at;
    return pattern.exec(this.source)?.[0] ?? "";
  }

  private tokenAt(offset: number): Token {
    const space = this.match(SPACE, offset);
    const start = offset + space.length;
    const afterNewline = /[\n\r\u2028\u2029]/.test(space);
    const token = (type: Token["type"], text: string): Token => ({
      type,
      text,
      start,
      afterNewline,
    });
    if (start === this.source.length) return token("end", "");
    // These start a comment in a script, and are operators in a module.
    if (this.source.startsWith("<!--", start)) throw UNSURE;
    if (afterNewline && this.source.startsWith("-->", start)) throw UNSURE;

    const name = this.match(namePattern(), start);
    if (name) return token(name.startsWith("#") ? "private" : "name", name);
    const literal = this.match(LITERAL, start);
    if (literal) return token("literal", literal);
    const punctuator = this.match(PUNCTUATOR, start);
    if (punctuator) return token("punctuator", punctuator);
    throw UNSURE;
  }
}
