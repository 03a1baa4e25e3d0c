import { nodeOf, type AnyField, type FastCode, type Input, type Node } from "@twoway/core/internal";
import { stringifyBytesWith, stringifyStreamWith, stringifyWith } from "@twoway/json/internal";
import type { StreamSource, StringifyOptions, StringifyStreamOptions } from "@twoway/json/internal";
import { writeJob } from "../write/job.js";
import { addWork, earnCode, type Usage } from "./usage.js";

let usage: Usage | undefined;

function writerOf(node: Node): FastCode | undefined {
  return node.fast ?? earnCode((usage ??= new WeakMap()), writeJob, node);
}

/** The size of a text is known only once it is written. */
function counted<T extends string | Uint8Array>(codec: AnyField, text: T): T {
  const node = nodeOf(codec, "stringify");
  if (usage && !node.fast) addWork(usage, node, text.length);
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
  return counted(codec, stringifyWith(writerOf, codec, value, options));
}

/** As `stringify`, but gives UTF-8 bytes that the caller owns. */
export function stringifyBytes<C extends AnyField>(
  codec: C,
  value: Input<C>,
  options?: StringifyOptions,
): Uint8Array<ArrayBuffer> {
  return counted(codec, stringifyBytesWith(writerOf, codec, value, options));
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
  return stringifyStreamWith(writerOf, codec, items, options);
}
