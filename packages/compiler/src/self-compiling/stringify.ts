import { FAILED, nodeOf, type AnyField, type Input } from "@twoway/core/internal";
import {
  stringifyPlain,
  stringifyStreamWith,
  type StreamSource,
  type StringifyOptions,
  type StringifyStreamOptions,
} from "@twoway/json/internal";
import { writeJob } from "../write/job.js";
import { Usage } from "./usage.js";

const writing = /*#__PURE__*/ new Usage(writeJob);

function stringifyCounted<C extends AnyField>(
  codec: C,
  value: Input<C>,
  options?: StringifyOptions,
): string {
  const text = stringifyPlain(codec, value, options);
  const node = nodeOf(codec, "stringify");
  if (!writing.codeFor(node)) writing.count(node, text.length);
  return text;
}

/**
 * Writes a typed value as JSON text. Throws a `CodecError` where it does not fit the codec. A codec
 * in repeated use is compiled.
 */
export function stringify<C extends AnyField>(
  codec: C,
  value: Input<C>,
  options?: StringifyOptions,
): string {
  const text = writing.codeFor(nodeOf(codec, "stringify"))?.stringify(value, options) ?? FAILED;
  return text === FAILED ? stringifyCounted(codec, value, options) : text;
}

/** As `stringify`, but gives UTF-8 bytes that the caller owns. */
export function stringifyBytes<C extends AnyField>(
  codec: C,
  value: Input<C>,
  options?: StringifyOptions,
): Uint8Array<ArrayBuffer> {
  const bytes =
    writing.codeFor(nodeOf(codec, "stringifyBytes"))?.stringifyBytes(value, options) ?? FAILED;
  return bytes === FAILED
    ? new TextEncoder().encode(stringifyCounted(codec, value, options))
    : (bytes as Uint8Array<ArrayBuffer>);
}

/**
 * Writes items as the UTF-8 of one JSON array, or of NDJSON. Items are taken only as fast as the
 * stream is read. One that does not fit errors the stream with a `CodecError`, and leaves the array
 * open, so that no reader takes the text for whole.
 */
export function stringifyStream<C extends AnyField>(
  codec: C,
  items: StreamSource<Input<C>>,
  options?: StringifyStreamOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return stringifyStreamWith(writing.perItem, codec, items, options);
}
