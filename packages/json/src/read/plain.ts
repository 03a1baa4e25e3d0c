// Reading on the plain path, which never runs fast code: parse, then decode.
import {
  addIssue,
  attempt,
  conclude,
  concludeAsync,
  notText,
  SECRET,
  startAsyncRun,
  startRun,
  swapSource,
  traitsOf,
  type Node,
  type Place,
  type Result,
  type Run,
} from "@twoway/core/internal";
import { forgetLastMatch, isJsonInput, JsonSyntaxError, readText } from "@twoway/parser/internal";
import type { ParseOptions } from "../options.js";
import { ParsedText } from "./parsed-text.js";
import { syntaxDraft } from "./syntax-draft.js";

/** Gives the value or `FAILED`, whatever the input is. The run must have started at the path of `place`. */
export function readInto(node: Node, input: unknown, run: Run, place: Place = {}): unknown {
  if (!isJsonInput(input)) return run.fail(node, notText(input));
  let parsed: ParsedText;
  try {
    parsed = new ParsedText(readText(input, run.options), run.options, place);
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    return addIssue(run, syntaxDraft(error, place, !!(traitsOf(node) & SECRET)));
  }
  swapSource(run, parsed);
  return attempt(node, "decode", parsed.value, run);
}

/** For a codec with no async rule. */
export function parsePlain<T>(
  node: Node,
  input: unknown,
  options?: ParseOptions,
  place?: Place,
): Result<T> {
  const run = startRun(options, place?.path);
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
  const run = startAsyncRun(options, place?.path);
  const result = await concludeAsync<T>(node, readInto(node, input, run, place), run);
  forgetLastMatch();
  return result;
}
