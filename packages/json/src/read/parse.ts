import {
  checkCallOptions,
  ASYNC,
  FAILED,
  nodeOf,
  requireSync,
  traitsOf,
  valueOrThrow,
} from "@twoway/core/internal";
import type { AnyField, Infer, Result } from "@twoway/core/internal";
import type { JsonInput } from "@twoway/parser/internal";
import { carriedCode, type FastCodeOf } from "../fast-code.js";
import type { ParseOptions } from "../options.js";
import { parsePlain, parsePlainAsync } from "./plain.js";

/** `parse`, with the fast code that `fastCodeOf` supplies. */
export function parseWith<C extends AnyField>(
  fastCodeOf: FastCodeOf,
  codec: C,
  text: JsonInput,
  options: ParseOptions | undefined,
): Result<Infer<C>> {
  checkCallOptions(options);
  const node = nodeOf(codec, "parse");
  requireSync(node);
  const fast = fastCodeOf(node, text);
  const value = fast ? fast.parse(text, options) : FAILED;
  return value === FAILED ? parsePlain(node, text, options) : { ok: true, value };
}

/** `parseAsync`, with the fast code that `fastCodeOf` supplies. */
export async function parseAsyncWith<C extends AnyField>(
  fastCodeOf: FastCodeOf,
  codec: C,
  text: JsonInput,
  options: ParseOptions | undefined,
): Promise<Result<Infer<C>>> {
  checkCallOptions(options);
  const node = nodeOf(codec, "parseAsync");
  // Fast code cannot wait, so it gives up on an async rule that a callback brings.
  const fast = traitsOf(node) & ASYNC ? undefined : fastCodeOf(node, text);
  const value = fast ? fast.parse(text, options) : FAILED;
  return value === FAILED ? parsePlainAsync(node, text, options) : { ok: true, value };
}

/** Reads text, or its bytes, into a typed value, or gives all that is wrong with it and where. */
export function parse<C extends AnyField>(
  codec: C,
  text: JsonInput,
  options?: ParseOptions,
): Result<Infer<C>> {
  return parseWith(carriedCode, codec, text, options);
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
export function parseAsync<C extends AnyField>(
  codec: C,
  text: JsonInput,
  options?: ParseOptions,
): Promise<Result<Infer<C>>> {
  return parseAsyncWith(carriedCode, codec, text, options);
}
