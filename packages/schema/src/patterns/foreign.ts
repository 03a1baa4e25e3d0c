// Patterns as Java, Python, Ruby, Go and PCRE spell them. Without the flag `u`, JavaScript takes most
// of them and means something else: `\A` is the letter A, and `\p{L}` is the text "p{L}".
import { isExpression } from "./syntax.js";

/** POSIX's classes, in ASCII, as Java, Go and PCRE have them. */
const POSIX: Readonly<Record<string, string>> = {
  alnum: "0-9A-Za-z",
  alpha: "A-Za-z",
  ascii: "\\x00-\\x7f",
  blank: " \\t",
  cntrl: "\\x00-\\x1f\\x7f",
  digit: "0-9",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-\\/:-@\\[-`{-~",
  space: " \\t-\\r",
  upper: "A-Z",
  word: "\\w",
  xdigit: "0-9A-Fa-f",
};

const ESCAPE =
  /\\(?:Q[^]*?(?:\\E|$)|[pP](?:\{[^}]*\}|[A-Z])|[xu]\{[\da-fA-F]+\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|k<\w+>|0[0-7]{0,2}|[^])/uy;
const POSIX_CLASS = /\[:(\^?)([a-z]+):\]/y;
const LEADING_FLAGS = /^(\^?)\(\?([a-zA-Z]+)\)/;
const COUNT = /\{ *(?:\d+ *(?:, *\d* *)?|, *\d+ *)\}/y;
const SYNTAX = /[$()*+./?[\\\]^{|}]/g;

const posix = (name: string): string | undefined =>
  Object.hasOwn(POSIX, name) ? POSIX[name] : undefined;

function refuse(piece: string): never {
  throw new SyntaxError(`${piece} has no sure meaning in JavaScript`);
}

/** A part of a class. A `set` stands for several characters, so it is no end of a range. */
interface Atom {
  readonly text: string;
  readonly set?: boolean;
}

class Translation {
  /** Something was met that JavaScript without `u` would misread. */
  foreign = false;
  private at = 0;

  constructor(private readonly source: string) {}

  all(): string {
    let text = "";
    while (this.at < this.source.length) text += this.next();
    return text;
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const match = token.exec(this.source);
    if (match) this.at = token.lastIndex;
    return match;
  }

  private changed(text: string): string {
    this.foreign = true;
    return text;
  }

  private next(): string {
    const escape = this.take(ESCAPE)?.[0];
    if (escape) return this.escape(escape, false).text;
    const misplaced = this.take(POSIX_CLASS)?.[0];
    if (misplaced) refuse(`${misplaced} outside a class`);
    const opening = this.take(/\[\^?/y)?.[0];
    if (opening) return `${opening}${this.classBody()}]`;
    const count = this.take(COUNT)?.[0];
    if (count) {
      const plain = count.replaceAll(" ", "").replace("{,", "{0,");
      return plain === count ? count : this.changed(plain);
    }
    if (this.take(/\(\?P</y)) return this.changed("(?<");
    const reference = this.take(/\(\?P=(\w+)\)/y);
    if (reference) return this.changed(`\\k<${reference[1]}>`);
    const character = this.source[this.at++]!;
    return "{}]".includes(character) ? `\\${character}` : character;
  }

  private classBody(): string {
    const atoms: Atom[] = [];
    // Everywhere else, a bracket that comes first is a member of the class.
    if (this.take(/\](?=[^[]*\])/y)) atoms.push({ text: this.changed("\\]") });
    while (!this.take(/\]/y)) {
      if (this.at >= this.source.length) throw new SyntaxError("a class is not closed");
      atoms.push(this.classAtom());
    }
    const nested = atoms.some(({ text }) => text === "[") && this.take(/[^[\\(]*\]/y);
    if (nested) refuse("a class inside a class");
    return atoms
      .map(({ text }, index) =>
        text === "-" && (atoms[index - 1]?.set || atoms[index + 1]?.set) ? "\\-" : text,
      )
      .join("");
  }

  private classAtom(): Atom {
    const escape = this.take(ESCAPE)?.[0];
    if (escape) return this.escape(escape, true);
    const [named, negated, name = ""] = this.take(POSIX_CLASS) ?? [];
    if (!named) return { text: this.source[this.at++]! };
    return { text: this.changed((!negated && posix(name)) || refuse(named)), set: true };
  }

  private escape(escape: string, inClass: boolean): Atom {
    const letter = escape[1]!;
    const literal = (text: string): string => {
      const escaped = text.replace(SYNTAX, "\\$&");
      return inClass ? escaped.replaceAll("-", "\\-") : escaped;
    };
    if (!/[a-zA-Z\d]/.test(letter)) return { text: literal(escape.slice(1)) };
    if (/[dDsSwW]/.test(letter)) return { text: escape, set: true };
    if (/[pP]/.test(letter)) return { text: this.changed(property(escape, inClass)), set: true };
    if (letter === "Q") return { text: this.changed(literal(escape.slice(2).replace(/\\E$/, ""))) };
    if (letter === "0")
      return { text: `\\x${parseInt(escape.slice(1), 8).toString(16).padStart(2, "0")}` };
    if (escape[2] === "{") return { text: this.changed(`\\u${escape.slice(2)}`) };
    if (escape.length > 2 || /[bBfnrtv1-9]/.test(letter)) return { text: escape };
    const anchors = inClass ? {} : { A: "^", z: "$", Z: "$" };
    const known: Record<string, string | undefined> = { a: "\\x07", e: "\\x1b", ...anchors };
    return { text: this.changed(known[letter] ?? refuse(escape)) };
  }
}

/** `\pL`, `\p{Alnum}`, `\p{IsLatin}` and `\p{Han}`, as JavaScript spells them. */
function property(escape: string, inClass: boolean): string {
  const name = escape.slice(2).replace(/^\{|\}$/g, "");
  const bare = name.replace(/^Is/, "");
  const spellings = [name, bare, `Script=${bare}`].map((one) => `${escape.slice(0, 2)}{${one}}`);
  const negated = escape[1] === "P";
  const ascii = posix(name.toLowerCase());
  if (!ascii || isExpression(spellings[0]!)) return spellings.find(isExpression) ?? refuse(escape);
  if (!inClass) return `[${negated ? "^" : ""}${ascii}]`;
  return negated ? refuse(escape) : ascii;
}

/**
 * The expression that a schema's pattern stands for. One that is valid with the flag `u`, as JSON
 * Schema asks, is taken as it is. Throws a `SyntaxError` where the meaning cannot be kept.
 */
export function expressionOf(given: string): RegExp {
  if (isExpression(given)) return new RegExp(given, "u");
  const [leading = "", anchor = "", flags = ""] = LEADING_FLAGS.exec(given) ?? [];
  if (/[^imsu]/.test(flags)) refuse(`(?${flags})`);
  const translation = new Translation(anchor + given.slice(leading.length));
  const source = translation.all();
  // One that is written for UTF-16 units, or in a syntax that `u` forbids, is JavaScript's own.
  const own = /\\u[dD][89a-fA-F]/.test(given) || !isExpression(source);
  if (own && !translation.foreign && !leading) return new RegExp(given);
  return new RegExp(source, [...new Set(`${flags}u`)].join(""));
}
