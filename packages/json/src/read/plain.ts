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
  swapSideTable,
  traitsOf,
  type Node,
  type Embedding,
  type Result,
  type Run,
} from "@twoway/core/internal";
import { forgetLastMatch, isJsonInput, JsonSyntaxError, readText } from "@twoway/parser/internal";
import type { ParseOptions } from "../options.js";
import { ParsedText } from "./parsed-text.js";
import { syntaxDraft } from "./syntax-draft.js";

/**
 * Returns the value or `FAILED`, and never throws for bad input. The run must have started at the
 * path of `embedding`.
 */
export function readInto(node: Node, input: unknown, run: Run, embedding: Embedding = {}): unknown {
  if (!isJsonInput(input)) return run.fail(node, notText(input));
  let parsed: ParsedText;
  try {
    parsed = new ParsedText(readText(input, run.options), run.options, embedding);
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    return addIssue(run, syntaxDraft(error, embedding, !!(traitsOf(node) & SECRET)));
  }
  swapSideTable(run, parsed);
  return attempt(node, "decode", parsed.value, run);
}

/** For a codec with no async rule. */
export function parsePlain<T>(
  node: Node,
  input: unknown,
  options?: ParseOptions,
  embedding?: Embedding,
): Result<T> {
  const run = startRun(options, embedding?.path);
  const result = conclude<T>(node, readInto(node, input, run, embedding), run);
  forgetLastMatch();
  return result;
}

/** As `parsePlain`, and then waits for async rules. */
export async function parsePlainAsync<T>(
  node: Node,
  input: unknown,
  options?: ParseOptions,
  embedding?: Embedding,
): Promise<Result<T>> {
  const run = startAsyncRun(options, embedding?.path);
  const result = await concludeAsync<T>(node, readInto(node, input, run, embedding), run);
  forgetLastMatch();
  return result;
}
