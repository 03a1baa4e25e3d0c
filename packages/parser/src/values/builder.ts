// What the options of `parseJson` mean for numbers and repeated keys, wherever they are taken.
import type { JsonSyntaxError } from "../error.js";
import { duplicateKey } from "../faults.js";
import type { Grammar } from "../grammar/grammar.js";
import { choose, type DuplicateKeys, type ReadOptions } from "../options.js";
import { excerpt } from "../strings.js";
import type { Builder } from "./build.js";
import { numberValue, type Numbers } from "./numbers.js";

/** The options of `parseJson`. */
export interface ParseJsonOptions extends ReadOptions {
  /** Default `"double"`. */
  readonly numbers?: Numbers | undefined;
  /** Default `"last"`. */
  readonly duplicateKeys?: DuplicateKeys | undefined;
}

/** The error for the `KEY` token that the grammar is at being a repeat. */
export function repeatedKeyError(grammar: Grammar, key: string): JsonSyntaxError {
  const fault = duplicateKey(excerpt(key));
  return grammar.error(fault, grammar.start, [...grammar.keys]);
}

/** Builds values as the options say. */
export function builderFor(grammar: Grammar, options: ParseJsonOptions): Builder {
  const numbers = choose("numbers", options.numbers, ["double", "natural", "raw"]);
  const repeats = choose("duplicateKeys", options.duplicateKeys, ["last", "first", "reject"]);
  return {
    number: () => numberValue(grammar, numbers, options.maxDigits),
    repeat(_holder, key) {
      if (repeats === "reject") throw repeatedKeyError(grammar, key);
      return repeats === "last";
    },
  };
}
