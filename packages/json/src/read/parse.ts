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

/**
 * Reads text, or its bytes, into a typed value, or gives all that is wrong with it and where.
 *
 * @example
 * const Order = t.object({ id: t.int64 });
 * t.parse(Order, '{"id":9007199254740993}'); // => { ok: true, value: { id: 9007199254740993n } }
 *
 * const result = t.parse(Order, '{"id":true}');
 * !result.ok && result.issues[0]?.location; // => { line: 1, column: 7, offset: 6 }
 */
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

/**
 * As `parse`, but gives the value itself, and throws a `CodecError` on invalid input.
 *
 * @example
 * t.parseOrThrow(t.array(t.int), "[1,2]"); // => [1, 2]
 * t.parseOrThrow(t.array(t.int), '[1,"2"]'); // throws: $[1]: expected an integer
 */
export function parseOrThrow<C extends AnyField>(
  codec: C,
  text: JsonInput,
  options?: ParseOptions,
): Infer<C> {
  return valueOrThrow(parse(codec, text, options));
}

/**
 * As `parse`, and then waits for the codec's `refineAsync` rules.
 *
 * @example
 * const Name = t.string.with(t.refineAsync(async (name) => name !== "root"));
 * await t.parseAsync(Name, '"ada"'); // => { ok: true, value: "ada" }
 */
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
