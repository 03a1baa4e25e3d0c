// Reading on the plain path, which never runs fast code: parse, then decode.
import {
  attempt,
  conclude,
  concludeAsync,
  FAILED,
  notText,
  Run,
  SECRET,
  traitsOf,
} from "@twoway/core/internal";
import type { Node, Place, Result } from "@twoway/core/internal";
import { forgetLastMatch, isJsonInput, JsonSyntaxError, readText } from "@twoway/parser/internal";
import type { ParseOptions } from "../options.js";
import { ParsedText } from "./parsed-text.js";
import { syntaxDraft } from "./syntax-draft.js";

/** Gives the value or `FAILED`, whatever the input is. */
export function readInto(node: Node, input: unknown, run: Run, place: Place = {}): unknown {
  for (const key of place.path ?? []) run.keys[run.depth++] = key;
  if (!isJsonInput(input)) return run.fail(node, notText(input));
  let parsed: ParsedText;
  try {
    parsed = run.source = new ParsedText(readText(input, run.options), run.options, place);
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    run.issues.push(syntaxDraft(error, place, !!(traitsOf(node) & SECRET)));
    return FAILED;
  }
  return attempt(node, "decode", parsed.value, run);
}

/** For a codec with no async rule. */
export function parsePlain<T>(
  node: Node,
  input: unknown,
  options?: ParseOptions,
  place?: Place,
): Result<T> {
  const run = new Run(options);
  const result = conclude<T>(node, readInto(node, input, run, place), run);
  forgetLastMatch();
  return result;
}

/** As `parsePlain`, and then waits for async rules. */
export async function parsePlainAsync<T>(
  node: Node,
  input: unknown,
  options?: ParseOptions,
  place?: Place,
): Promise<Result<T>> {
  const run = new Run(options);
  run.async = true;
  const result = await concludeAsync<T>(node, readInto(node, input, run, place), run);
  forgetLastMatch();
  return result;
}
