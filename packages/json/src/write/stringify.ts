import {
  attempt,
  checkCallOptions,
  conclude,
  FAILED,
  fastCodeOf,
  startRun,
  valueOrThrow,
  writerOf,
  type Encodable,
  type Input,
  type PathKey,
} from "@twoway/core/internal";
import type { StringifyOptions } from "../options.js";
import { encodeToText } from "./wire-text.js";

/** `stringify` on the plain path: it never runs fast code. Issues' paths start with `path`. */
export function stringifyPlain<C extends Encodable>(
  codec: C,
  value: Input<C>,
  options: StringifyOptions = {},
  path: readonly PathKey[] = [],
): string {
  const node = writerOf(codec, "stringify");
  const run = startRun(options, path);
  const text = encodeToText(() => attempt(node, "encode", value, run), run, options);
  if (text !== FAILED) fastCodeOf(node)?.countWritten?.(text.length);
  return valueOrThrow(conclude<string>(node, text, run));
}

/**
 * Writes a typed value as JSON text. Throws a `CodecError` where it does not fit the codec.
 *
 * @example
 * const Order = t.object({ id: t.int64, placedAt: t.date });
 * t.stringify(Order, { id: 7n, placedAt: new Date(0) });
 * // => '{"id":7,"placedAt":"1970-01-01T00:00:00.000Z"}'
 */
export function stringify<C extends Encodable>(
  codec: C,
  value: Input<C>,
  options?: StringifyOptions,
): string {
  checkCallOptions(options);
  const node = writerOf(codec, "stringify");
  const text = fastCodeOf(node)?.stringify(value, options, node) ?? FAILED;
  return text === FAILED ? stringifyPlain(codec, value, options) : text;
}

/**
 * As `stringify`, but gives UTF-8 bytes that the caller owns.
 *
 * @example
 * new TextDecoder().decode(t.stringifyBytes(t.array(t.int), [1, 2])); // => "[1,2]"
 */
export function stringifyBytes<C extends Encodable>(
  codec: C,
  value: Input<C>,
  options?: StringifyOptions,
): Uint8Array<ArrayBuffer> {
  checkCallOptions(options);
  const node = writerOf(codec, "stringifyBytes");
  const bytes = fastCodeOf(node)?.stringifyBytes(value, options, node) ?? FAILED;
  return bytes === FAILED
    ? new TextEncoder().encode(stringifyPlain(codec, value, options))
    : (bytes as Uint8Array<ArrayBuffer>);
}
