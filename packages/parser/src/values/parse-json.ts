import { checkOptions } from "../misspelt-options.js";
import { Grammar } from "../grammar/grammar.js";
import { readText } from "../input/read-text.js";
import { DEFAULT_MAX_DEPTH, type JsonInput } from "../options.js";
import { forgetLastMatch } from "../strings.js";
import { buildValue } from "./build.js";
import { builderFor, type ParseJsonOptions } from "./builder.js";
import { parseNatively } from "./native.js";

/**
 * Reads text, or its bytes, into plain values.
 *
 * @throws {JsonSyntaxError} with the `location` of the first mistake.
 *
 * @example
 * parseJson("[1, 2,] // two", { syntax: "jsonc" }); // => [1, 2]
 * parseJson("9007199254740993", { numbers: "natural" }); // => 9007199254740993n
 */
export function parseJson(input: JsonInput, options: ParseJsonOptions = {}): unknown {
  checkOptions(options);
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
