import {
  ASYNC,
  attempt,
  CALLBACK,
  conclude,
  concludeAsync,
  FAILED,
  nodeOf,
  requireSync,
  Run,
  SECRET,
  traitsOf,
  valueOrThrow,
  type AnyField,
  type Infer,
  type Node,
  type Result,
} from "@twoway/core/internal";
import {
  forgetLastMatch,
  isJsonInput,
  JsonSyntaxError,
  readText,
  type JsonInput,
} from "@twoway/parser/internal";
import type { ParseOptions } from "../options.js";
import { ParsedText, syntaxDraft, type Place } from "./parsed-text.js";

/** Parses, then decodes. Gives the value or `FAILED`, whatever the input is. */
export function readInto(node: Node, input: unknown, run: Run, place: Place): unknown {
  for (const key of place.path ?? []) run.keys[run.depth++] = key;
  if (!isJsonInput(input)) {
    return run.fail(node, {
      code: "type",
      expected: "text, as a string, Uint8Array or ArrayBuffer",
      value: input,
      hint: "for a value that is parsed already, use decode",
    });
  }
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

/** `parse` on the plain path: it never runs fast code. */
export function parsePlain<C extends AnyField>(
  codec: C,
  input: JsonInput,
  options?: ParseOptions,
  place: Place = {},
): Result<Infer<C>> {
  const node = nodeOf(codec, "parse");
  requireSync(node);
  const run = new Run(options);
  const result = conclude<Infer<C>>(node, readInto(node, input, run, place), run);
  forgetLastMatch();
  return result;
}

/** `parseAsync` on the plain path: it never runs fast code. */
export async function parsePlainAsync<C extends AnyField>(
  codec: C,
  input: JsonInput,
  options?: ParseOptions,
  place: Place = {},
): Promise<Result<Infer<C>>> {
  const node = nodeOf(codec, "parseAsync");
  const run = new Run(options);
  run.async = true;
  const result = await concludeAsync<Infer<C>>(node, readInto(node, input, run, place), run);
  forgetLastMatch();
  return result;
}

/** Reads text, or its bytes, into a typed value, or gives all that is wrong with it and where. */
export function parse<C extends AnyField>(
  codec: C,
  text: JsonInput,
  options?: ParseOptions,
): Result<Infer<C>> {
  const node = nodeOf(codec, "parse");
  requireSync(node);
  const value = node.fast ? node.fast.parse(text, options) : FAILED;
  return value === FAILED ? parsePlain(codec, text, options) : { ok: true, value };
}

/** As `parse`, but gives the value itself, and throws a `CodecError` on a misfit. */
export function parseOrThrow<C extends AnyField>(
  codec: C,
  text: JsonInput,
  options?: ParseOptions,
): Infer<C> {
  return valueOrThrow(parse(codec, text, options));
}

/** As `parse`, and then waits for the codec's `refineAsync` rules. */
export async function parseAsync<C extends AnyField>(
  codec: C,
  text: JsonInput,
  options?: ParseOptions,
): Promise<Result<Infer<C>>> {
  // Only a callback can bring an async rule that the codec does not show.
  const mayWait = traitsOf(nodeOf(codec, "parseAsync")) & (ASYNC | CALLBACK);
  return mayWait ? parsePlainAsync(codec, text, options) : parse(codec, text, options);
}
