import type { Code } from "../program/print.js";
import type { Program } from "../program/program.js";
import { quote } from "../program/quote.js";
import type { WriteRuntime } from "../helpers/write.js";

/** Longer text is copied from a string. */
const MOST_STORED = 128;

/** One store of up to eight characters. What it writes past them is overwritten next. */
function store(offset: number, text: string, program: Program<WriteRuntime>): string {
  const place = offset ? `at + ${offset}` : "at";
  const comment = ` // ${quote(text)}`;
  if (text.length === 1) {
    return `${program.helper("bytes")}[${place}] = ${text.charCodeAt(0)};${comment}`;
  }
  const word = new DataView(new TextEncoder().encode(text.padEnd(8)).buffer);
  const view = program.helper("view");
  // Eight characters of ASCII are never the bits of a NaN, so a double carries them unchanged.
  return text.length <= 4
    ? `${view}.setInt32(${place}, 0x${word.getInt32(0, true).toString(16)}, true);${comment}`
    : `${view}.setFloat64(${place}, ${word.getFloat64(0, true)}, true);${comment}`;
}

/**
 * The statements of a function that writes at the variable `at`. Constant text is held back, so that
 * a closing quote, a comma, the next key and its opening quote become the same few stores.
 */
export class Writing {
  private readonly lines: Code[] = [];
  private pending = "";

  constructor(private readonly program: Program<WriteRuntime>) {}

  /** Constant JSON text. */
  text(text: string): void {
    this.pending += text;
  }

  /** Statements that write nothing, and that open no block around what follows. */
  check(code: Code): void {
    this.lines.push(code);
  }

  /** Statements before which all text must stand in the buffer: a branch or a loop, or its end. */
  flow(code: Code): void {
    const length = this.storePending();
    this.lines.push(length > 0 && `at += ${length};`, code);
  }

  /** Calls a function that takes the offset to write at, and gives the offset after what it wrote. */
  call(callee: string, ...rest: string[]): void {
    const length = this.storePending();
    this.lines.push(`at = ${callee}(${[length ? `at + ${length}` : "at", ...rest].join(", ")});`);
  }

  helper(name: keyof WriteRuntime, ...rest: string[]): void {
    this.call(this.program.helper(name), ...rest);
  }

  /** Ends an item of a loop. Room is made before the comma, which `close` must find in the buffer. */
  endItem(): void {
    const { program } = this;
    this.check(`if (at > ${program.helper("FULL")}) at = ${program.helper("flush")}(at);`);
    this.text(",");
  }

  /** Closes a container, each of whose members has written a comma after itself. */
  close(bracket: "]" | "}", hasMembers: boolean): void {
    if (!hasMembers) return this.helper("close", String(bracket.charCodeAt(0)));
    if (this.pending) this.pending = this.pending.slice(0, -1);
    else this.lines.push("at--;");
    this.text(bracket);
  }

  /** The body of the function. */
  finish(): Code {
    const length = this.storePending();
    return [this.lines, length ? `return at + ${length};` : "return at;"];
  }

  /** Gives the number of bytes that now stand past `at`. */
  private storePending(): number {
    let text = this.pending;
    this.pending = "";
    if (text.length > MOST_STORED || /[^\0-\x7f]/.test(text)) {
      // The last character is punctuation, which `close` may look for in the buffer.
      this.helper("writeRaw", quote(text.slice(0, -1)));
      text = text.slice(-1);
    }
    for (let offset = 0; offset < text.length; offset += 8) {
      this.lines.push(store(offset, text.slice(offset, offset + 8), this.program));
    }
    return text.length;
  }
}
