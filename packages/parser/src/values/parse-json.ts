import type { JsonSyntaxError } from "../error.js";
import { Grammar } from "../grammar/grammar.js";
import { readText } from "../input/read-text.js";
import { choose, DEFAULT_MAX_DEPTH } from "../options.js";
import type { DuplicateKeys, JsonInput, ReadOptions } from "../options.js";
import { excerpt, forgetLastMatch } from "../strings.js";
import { buildValue, type Builder } from "./build.js";
import { parseNatively } from "./native.js";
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
  const summary = 'unexpected duplicate key; duplicateKeys: "first" or "last" allows it';
  return grammar.error(
    { code: "duplicate_key", summary, found: excerpt(key), params: { mistake: "duplicate key" } },
    grammar.start,
    [...grammar.keys],
  );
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

/**
 * Reads text, or its bytes, into plain values.
 *
 * @throws {JsonSyntaxError} with the `location` of the first mistake.
 */
export function parseJson(input: JsonInput, options: ParseJsonOptions = {}): unknown {
  const grammar = new Grammar(readText(input, options), options);
  const builder = builderFor(grammar, options);
  if (grammar.level === 0 && (options.numbers ?? "double") === "double") {
    const value = parseNatively(grammar.text, options.maxDepth ?? DEFAULT_MAX_DEPTH);
    if (value !== undefined) return value;
  }
  const value = buildValue(grammar, builder);
  forgetLastMatch();
  return value;
}
