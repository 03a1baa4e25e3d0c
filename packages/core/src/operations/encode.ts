import { valueOrThrow } from "../issues/codec-error.js";
import type { Result } from "../issues/issue.js";
import { attempt, conclude } from "../model/call.js";
import { checkCallOptions } from "../model/check-options.js";
import { fastCodeOf } from "../model/fast-code.js";
import { FAILED, type Node } from "../model/node.js";
import type { EncodeOptions } from "../model/options.js";
import { Run } from "../model/run.js";
import { writerOf } from "../model/writer-of.js";
import type { Encodable, Encoded, Input } from "../types/codec.js";

/** `encode`, for a node. It returns a result and does not throw. */
export function encodeNode<E>(node: Node, value: unknown, options?: EncodeOptions): Result<E> {
  const fast = fastCodeOf(node);
  const wire = fast ? fast.encode(value, options, node) : FAILED;
  if (wire !== FAILED) return { ok: true, value: wire as E };
  const run = new Run(options);
  return conclude(node, attempt(node, "encode", value, run), run);
}

/**
 * Turns a typed value into a JSON value. Throws a `CodecError` where it does not fit the codec.
 *
 * @example
 * t.encode(t.object({ joined: t.date }), { joined: new Date(0) });
 * // => { joined: "1970-01-01T00:00:00.000Z" }
 */
export function encode<C extends Encodable>(
  codec: C,
  value: Input<C>,
  options?: EncodeOptions,
): Encoded<C> {
  checkCallOptions(options);
  return valueOrThrow(encodeNode<Encoded<C>>(writerOf(codec, "encode"), value, options));
}
