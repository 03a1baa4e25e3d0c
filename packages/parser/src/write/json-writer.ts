import { checkOptions } from "../misspelt-options.js";
import type { WriteOptions } from "../options.js";
import { pathText } from "../path-text.js";
import { excerpt } from "../strings.js";
import { applyEscapeOption, indentUnit } from "./layout.js";
import { writeValue } from "./stringify-json.js";

/** An array or object that is not closed yet. */
interface Open {
  /** The keys so far; `undefined` for an array. */
  readonly keys: Set<string> | undefined;
  /** The key that waits for its value. */
  key: string | undefined;
  /** How many members are whole. */
  size: number;
}

/**
 * Writes JSON call by call. A call that would make the text malformed, or repeat a key, throws a
 * `TypeError` that names the path, and changes nothing.
 *
 * @example
 * new JsonWriter().beginObject().key("id").value(7n).endObject().toString(); // => '{"id":7}'
 */
export class JsonWriter {
  private text = "";
  private readonly open: Open[] = [];
  private readonly unit: string;

  constructor(private readonly options: Omit<WriteOptions, "sortKeys"> = {}) {
    checkOptions(options);
    this.unit = indentUnit(options.indent);
  }

  beginObject(): this {
    return this.begin("{", new Set());
  }

  endObject(): this {
    return this.close("}");
  }

  beginArray(): this {
    return this.begin("[", undefined);
  }

  endArray(): this {
    return this.close("]");
  }

  /** Writes the key of the next value. */
  key(name: string): this {
    const top = this.open.at(-1);
    if (typeof name !== "string") throw this.refuse(`a key must be a string, got a ${typeof name}`);
    if (!top?.keys) throw this.refuse("a key can stand only in an object");
    if (top.key !== undefined) throw this.refuse("expected a value, got another key");
    if (top.keys.has(name)) throw this.refuse(`the key ${excerpt(name)} is written already`);
    const quoted = applyEscapeOption(JSON.stringify(name), this.options.escape);
    this.text += this.separator(top) + quoted + (this.unit ? ": " : ":");
    top.keys.add((top.key = name));
    return this;
  }

  /** Writes a whole value: whatever `stringifyJson` takes. */
  value(value: unknown): this {
    const lead = this.beforeValue();
    const margin = this.unit.repeat(this.open.length);
    this.text += lead + writeValue(value, this.options, { path: this.path(), margin });
    return this.afterValue();
  }

  /** The text. Throws unless it is one whole value. */
  toString(): string {
    const top = this.open.at(-1);
    if (top) throw this.refuse(`the ${top.keys ? "object" : "array"} is not closed`, -1);
    if (!this.text) throw this.refuse("no value is written yet");
    return this.text;
  }

  private begin(bracket: string, keys: Open["keys"]): this {
    this.text += this.beforeValue() + bracket;
    this.open.push({ keys, key: undefined, size: 0 });
    return this;
  }

  private close(bracket: "]" | "}"): this {
    const top = this.open.at(-1);
    if (!top) throw this.refuse("nothing is open to be closed");
    if (top.key !== undefined) throw this.refuse("expected a value for this key");
    if (!top.keys !== (bracket === "]")) {
      throw this.refuse(`expected ${top.keys ? "endObject" : "endArray"}`, -1);
    }
    this.open.pop();
    this.text += (top.size ? this.lineBreak() : "") + bracket;
    return this.afterValue();
  }

  /** What goes before a value here. Throws if none may stand here. */
  private beforeValue(): string {
    const top = this.open.at(-1);
    if (!top && this.text) throw this.refuse("a text holds one value, and that is written already");
    if (top?.keys && top.key === undefined) throw this.refuse("expected a key before the value");
    return top && !top.keys ? this.separator(top) : "";
  }

  private afterValue(): this {
    const top = this.open.at(-1);
    if (top) {
      top.size++;
      top.key = undefined;
    }
    return this;
  }

  private separator(top: Open): string {
    return (top.size ? "," : "") + this.lineBreak();
  }

  private lineBreak(): string {
    return this.unit && "\n" + this.unit.repeat(this.open.length);
  }

  /** The path of the value that comes next, or with a `depth` of -1 that of the open container. */
  private path(depth?: number): (string | number)[] {
    const steps = this.open.slice(0, depth).map(({ keys, key, size }) => (keys ? key : size));
    return steps.filter((step) => step !== undefined);
  }

  private refuse(reason: string, depth?: number): TypeError {
    return new TypeError(`${pathText(this.path(depth))}: ${reason}`);
  }
}
