import { missingComma, secondValue, textTooDeep } from "../faults.js";
import { DEFAULT_MAX_DEPTH, type JsonPath, type ReadOptions } from "../options.js";
import { startsName } from "./lexemes.js";
import { NO_CHARACTER, Scanner } from "./scanner.js";
import { nextDelimiter } from "./skip.js";
import { BEGIN_ARRAY, BEGIN_OBJECT, END, END_ARRAY, END_OBJECT } from "./tokens.js";
import { JSONC, KEY, LENIENT, type Token } from "./tokens.js";

const BEFORE_ROOT = 0;
const IN_VALUE = 1;
const AFTER_OPENING = 2;
const AFTER_KEY = 3;
const AFTER_VALUE = 4;

/**
 * The one grammar of all four syntaxes. Each `next` gives a token that may stand where it does, or
 * throws a `JsonSyntaxError`. Nesting is kept in an array, so no input can overflow the stack.
 */
export class Grammar extends Scanner {
  /** For each open container, its latest key or index: `""` or -1 before the first. */
  readonly keys: (string | number)[] = [];
  /** The offset of the comma between the last token and the one before it, or -1. */
  comma = -1;
  private state = BEFORE_ROOT;
  declare private readonly maxDepth: number;

  /** `outerDepth` is how many containers are open around the text, when it is part of a larger one. */
  constructor(
    text: string,
    options: Pick<ReadOptions, "syntax" | "maxDepth"> = {},
    private readonly outerDepth = 0,
  ) {
    super(text, options.syntax);
    this.maxDepth = options.maxDepth ?? DEFAULT_MAX_DEPTH;
  }

  /** Within a value that is its path, and between values the path of their container. */
  path(): JsonPath {
    return this.keys.slice(0, this.state === IN_VALUE ? undefined : -1);
  }

  /** Reads one token into `start` and `end`. After `KEY`, the key is the last of `keys`. */
  next(): Token {
    const { keys, state } = this;
    let code = this.skipSpace();
    this.comma = -1;
    if (state === AFTER_KEY) {
      if (code === 61) this.allow(LENIENT, '"=" after a key');
      else if (code !== 58) throw this.expected('":" after the key');
      this.state = IN_VALUE;
      return this.value(this.skipPunctuation());
    }
    if (state === BEFORE_ROOT) return this.root(code);
    const top = keys.length - 1;
    if (top < 0) return this.finish(code);

    const key = keys[top];
    const inArray = typeof key === "number";
    const closing = inArray ? 93 : 125;
    if (state === AFTER_VALUE && code !== closing) {
      if (code !== 44) {
        const expected = inArray ? '"," or "]"' : '"," or "}"';
        throw this.atValue() ? this.error(missingComma(expected)) : this.expected(expected);
      }
      this.comma = this.start;
      code = this.skipPunctuation();
      if (code === closing) this.allow(JSONC, "trailing comma", this.comma);
    }
    if (code === closing) {
      this.end = this.start + 1;
      keys.pop();
      this.state = AFTER_VALUE;
      return inArray ? END_ARRAY : END_OBJECT;
    }
    if (inArray) {
      keys[top] = key + 1;
      return this.value(code);
    }
    keys[top] = this.scanKey(code);
    this.state = AFTER_KEY;
    return KEY;
  }

  /** Reads on until `depth` containers are open, and no key waits for its value. */
  readOutTo(depth: number): void {
    while (this.keys.length > depth || this.state === AFTER_KEY) this.next();
  }

  /** `readOutTo`, for a text that is known to be well formed. */
  jumpOutTo(depth: number): void {
    const { keys, text } = this;
    if (this.level > 0) this.readOutTo(depth);
    else if (keys.length > depth || this.state === AFTER_KEY) {
      this.end = nextDelimiter(text, this.end, text.length, keys.length - depth, this.maxDepth);
      while (keys.length > depth) keys.pop();
      this.state = AFTER_VALUE;
    }
  }

  private skipPunctuation(): number {
    this.end = this.start + 1;
    return this.skipSpace();
  }

  private atValue(): boolean {
    const first = this.text.charAt(this.start);
    return /["'[{\d-]/.test(first) || startsName(first);
  }

  private value(code: number): Token {
    this.state = IN_VALUE;
    if (code !== 123 && code !== 91) {
      const token = this.scanScalar(code);
      this.state = AFTER_VALUE;
      return token;
    }
    // Written so that a limit of NaN refuses, and does not lift the limit.
    if (!(this.outerDepth + this.keys.length < this.maxDepth)) {
      throw this.error(textTooDeep(this.maxDepth));
    }
    this.keys.push(code === 91 ? -1 : "");
    this.end = this.start + 1;
    this.state = AFTER_OPENING;
    return code === 91 ? BEGIN_ARRAY : BEGIN_OBJECT;
  }

  /** The root, past any `name =` before it. */
  private root(code: number): Token {
    const { start } = this;
    if ((code | 32) !== 123 && startsName(this.text.charAt(start))) {
      this.scanWord();
      if (this.skipSpace() === 61) {
        this.allow(LENIENT, '"name =" before the value', start);
        code = this.skipPunctuation();
      } else this.start = start;
    }
    return this.value(code);
  }

  private finish(code: number): Token {
    if (code === NO_CHARACTER) {
      this.end = this.start;
      return END;
    }
    throw this.atValue() ? this.error(secondValue()) : this.expected("the end of the text");
  }
}
