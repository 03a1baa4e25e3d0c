import { numberTooLong } from "../faults.js";
import type { Grammar } from "../grammar/grammar.js";
import { DEFAULT_MAX_DIGITS } from "../options.js";
import { detach, excerpt } from "../strings.js";

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/**
 * A number with every digit kept, as `numbers: "raw"` reads it and `stringifyJson` writes it.
 *
 * @example
 * stringifyJson({ price: new RawNumber("19.90") }); // => '{"price":19.90}'
 */
export class RawNumber {
  /** The number in JSON's grammar. */
  declare readonly text: string;

  constructor(text: string) {
    if (typeof text !== "string" || !JSON_NUMBER.test(text)) {
      throw new TypeError(`expected the text of a JSON number, got ${excerpt(String(text))}`);
    }
    this.text = text;
    Object.freeze(this);
  }

  toString(): string {
    return this.text;
  }

  /** The mark by which it is recognised, since a process may load this class twice: as ESM and as CommonJS. */
  get [Symbol.toStringTag](): string {
    return "RawNumber";
  }
}

/**
 * - `"double"`: the nearest double, as `JSON.parse` gives.
 * - `"natural"`: the same, but plain digits beyond the safe range are a `bigint`.
 * - `"raw"`: a `RawNumber`.
 */
export type Numbers = "double" | "natural" | "raw";

/** The nearest double to a number in any of the syntaxes. */
export function toDouble(spelling: string): number {
  // `Number` takes no sign before a hexadecimal number.
  const value = +spelling;
  return value === value ? value : (spelling[0] === "-" ? -1 : 1) * +spelling.slice(1);
}

function checkDigits(grammar: Grammar, digits: number, maxDigits: number): void {
  if (!(digits <= maxDigits)) {
    throw grammar.error(numberTooLong(maxDigits), grammar.start, [...grammar.keys]);
  }
}

/** How many digits a hexadecimal number has, or 0. Its decimal digits take long to work out. */
export function hexDigits(spelling: string): number {
  const marker = spelling.search(/x/i);
  return marker < 0 ? 0 : spelling.length - marker - 1;
}

/** A number of any syntax in JSON's own grammar, or `undefined` for `NaN` and the infinities. */
export function numberText(spelling: string): string | undefined {
  if (JSON_NUMBER.test(spelling)) return detach(spelling);
  if (/N|I/.test(spelling)) return undefined;
  const sign = spelling[0] === "-" ? "-" : "";
  const unsigned = spelling.replace(/^[+-]/, "");
  if (hexDigits(unsigned)) return sign + BigInt(unsigned);
  return detach(sign + unsigned.replace(/^\./, "0.").replace(/\.(?!\d)/, ""));
}

/** The value of the last `NUMBER` token. */
export function numberValue(
  grammar: Grammar,
  numbers: Numbers = "double",
  maxDigits: number = DEFAULT_MAX_DIGITS,
): number | bigint | RawNumber {
  const spelling = grammar.raw();
  const double = toDouble(spelling);
  if (numbers === "double") return double;
  if (numbers === "natural") {
    const safe = Math.abs(double) <= Number.MAX_SAFE_INTEGER;
    if (safe || !/^[+-]?(?:\d+$|0x)/i.test(spelling)) return double;
  }
  checkDigits(grammar, hexDigits(spelling), maxDigits);
  const text = numberText(spelling);
  if (text === undefined) return double;
  const [mantissa = "", exponent = 0] = text.split(/e/i);
  checkDigits(grammar, mantissa.replace(/[-.]/g, "").length + Math.abs(+exponent), maxDigits);
  return numbers === "raw" ? new RawNumber(text) : BigInt(text);
}
