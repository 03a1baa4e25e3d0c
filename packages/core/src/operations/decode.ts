import { valueOrThrow } from "../issues/codec-error.js";
import type { Result } from "../issues/issue.js";
import { decodeNode, decodeNodeAsync } from "../model/call.js";
import { checkCallOptions } from "../model/check-options.js";
import { nodeOf } from "../model/define.js";
import type { Options } from "../model/options.js";
import { traitsOf } from "../model/traits-of.js";
import { ASYNC, CALLBACK } from "../model/traits.js";
import type { AnyField, Infer } from "../types/codec.js";

/**
 * Turns a JSON value into a typed one, or gives all that is wrong with it.
 *
 * @example
 * const User = t.object({ joined: t.date });
 * t.decode(User, { joined: "1970-01-01T00:00:00Z" }); // => { ok: true, value: { joined: new Date(0) } }
 * t.decode(User, { joined: "yesterday" }).ok; // => false
 */
export function decode<C extends AnyField>(
  codec: C,
  value: unknown,
  options?: Options,
): Result<Infer<C>> {
  checkCallOptions(options);
  return decodeNode(nodeOf(codec, "decode"), value, options);
}

/**
 * As `decode`, but gives the value itself, and throws a `CodecError` on invalid input.
 *
 * @example
 * t.decodeOrThrow(t.array(t.int), [1, 2]); // => [1, 2]
 * t.decodeOrThrow(t.array(t.int), [1, "2"]); // throws: $[1]: expected an integer
 */
export function decodeOrThrow<C extends AnyField>(
  codec: C,
  value: unknown,
  options?: Options,
): Infer<C> {
  return valueOrThrow(decode(codec, value, options));
}

/**
 * As `decode`, and then waits for the codec's `refineAsync` rules.
 *
 * @example
 * const Name = t.string.with(t.refineAsync(async (name) => name !== "root"));
 * await t.decodeAsync(Name, "ada"); // => { ok: true, value: "ada" }
 */
export async function decodeAsync<C extends AnyField>(
  codec: C,
  value: unknown,
  options?: Options,
): Promise<Result<Infer<C>>> {
  checkCallOptions(options);
  const node = nodeOf(codec, "decodeAsync");
  // A callback may delegate to an async rule that the traits do not show, so it needs this path
  // too.
  const waits = traitsOf(node) & (ASYNC | CALLBACK);
  return waits ? decodeNodeAsync(node, value, options) : decodeNode(node, value, options);
}
