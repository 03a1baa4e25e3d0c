import {
  ASYNC,
  checkCallOptions,
  FAILED,
  fastCodeOf,
  nodeOf,
  requireSync,
  traitsOf,
  valueOrThrow,
} from "@twoway/core/internal";
import type { AnyField, Infer, Node, Result } from "@twoway/core/internal";
import type { JsonInput } from "@twoway/parser/internal";
import type { ParseOptions } from "../options.js";
import { withoutProse } from "./extract.js";
import { parsePlain, parsePlainAsync } from "./plain.js";

/** Reads text, or its bytes, into a typed value, or gives all that is wrong with it and where. */
export function parse<C extends AnyField>(
  codec: C,
  text: JsonInput,
  options?: ParseOptions,
): Result<Infer<C>> {
  checkCallOptions(options);
  const node = nodeOf(codec, "parse");
  requireSync(node);
  if (options?.extract) text = withoutProse(text, options);
  const result = fastCodeOf(node)?.parse(text, options, node) ?? FAILED;
  return result === FAILED ? parsePlain(node, text, options) : result;
}

/** As `parse`, but gives the value itself, and throws a `CodecError` on invalid input. */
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
  checkCallOptions(options);
  const node = nodeOf(codec, "parseAsync");
  if (options?.extract) text = withoutProse(text, options);
  return parseNodeAsync(node, text, options);
}

/** `parseAsync` for a node, without the code for `extract`. */
export function parseNodeAsync<T>(
  node: Node,
  text: JsonInput,
  options?: ParseOptions,
): Result<T> | Promise<Result<T>> {
  // Fast code is synchronous, so it falls back if a callback delegates to an async rule.
  const fast = traitsOf(node) & ASYNC ? undefined : fastCodeOf(node);
  const result = fast?.parse(text, options, node) ?? FAILED;
  return result === FAILED ? parsePlainAsync(node, text, options) : (result as Result<T>);
}
