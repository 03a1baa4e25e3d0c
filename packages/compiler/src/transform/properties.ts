import type { Code } from "../program/print.js";
import type { Program } from "../program/program.js";
import { quote } from "../program/quote.js";
import type { TransformRuntime } from "../helpers/transform.js";

/** What the language puts on `Object.prototype`. Source must not depend on what else is there now. */
const BUILT_IN =
  /^(__proto__|__(define|lookup)[GS]etter__|constructor|hasOwnProperty|isPrototypeOf|propertyIsEnumerable|to(Locale)?String|valueOf)$/;

/**
 * Reads and writes properties so that `Object.prototype` plays no part. A bare `value.name` is many
 * times faster than asking whose property it is, so each call first makes sure that none of the
 * names is there. The optimiser folds that whole check into one.
 */
export class Properties {
  private readonly names = new Set<string>();
  private readonly checks: Code[] = [];

  /** An expression: whether a call must be left to the plain path. */
  readonly polluted: string;

  constructor(private readonly program: Program<TransformRuntime>) {
    const name = program.name("polluted");
    // The program is printed last of all, when the list is whole.
    program.declare([
      `function ${name}() {`,
      "const shared = Object.prototype;",
      this.checks,
      "return false;",
      "}",
    ]);
    this.polluted = `${name}()`;
  }

  /** Whether a name can be used bare. */
  isBare(name: string): boolean {
    if (BUILT_IN.test(name)) return false;
    if (!this.names.has(name)) this.checks.push(`if (${quote(name)} in shared) return true;`);
    this.names.add(name);
    return true;
  }

  /** A member of wire data, or a typed field. */
  get(holder: string, name: string, side: "wire" | "typed"): string {
    if (this.isBare(name)) return `${holder}[${quote(name)}]`;
    const helper = this.program.helper(side === "wire" ? "getOwn" : "getField");
    return `${helper}(${holder}, ${quote(name)})`;
  }

  set(holder: string, name: string, value: string): string {
    return !this.isBare(name) || /^\d/.test(name)
      ? `${this.program.helper("setOwn")}(${holder}, ${quote(name)}, ${value});`
      : `${holder}[${quote(name)}] = ${value};`;
  }
}
