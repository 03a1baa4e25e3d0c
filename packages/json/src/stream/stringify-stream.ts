import {
  checkCallOptions,
  FAILED,
  fastCodeOf,
  writerOf,
  type Encodable,
  type Input,
} from "@twoway/core/internal";
import { DEFAULT_MAX_DEPTH, stringifyJson } from "@twoway/parser/internal";
import type { StringifyOptions } from "../options.js";
import { stringifyPlain } from "../write/stringify.js";
import { formatOf, type StringifyStreamOptions, type WithEntries } from "./options.js";
import { SourceReader, type StreamSource } from "./source.js";

/** Items that are available at once are gathered into chunks of about this many characters. */
const CHUNK = 16_384;

/** The text around the items. */
interface Envelope {
  readonly opening: string;
  /** The line break and indentation before each line of an item. */
  readonly margin: string;
  /** What stands between a key and its value. */
  readonly colon: string;
  readonly closing: string;
  /** The whole text, where there is no item. */
  readonly empty: string;
}

function envelopeOf(at: readonly string[], isObject: boolean, options: StringifyOptions): Envelope {
  if (!at.every((key) => typeof key === "string")) {
    throw new TypeError("stringifyStream: at must hold keys only");
  }
  const around = (items: unknown): string =>
    stringifyJson(
      at.reduceRight((inner, key) => ({ [key]: inner }), items),
      options,
    );
  const text = around(isObject ? { "": 0 } : [0]);
  const value = text.lastIndexOf("0");
  const item = isObject ? text.lastIndexOf('""') : value;
  const opening = text.slice(0, item).trimEnd();
  const margin = text.slice(opening.length, item);
  const colon = text.slice(item + 2, value);
  const empty = around(isObject ? {} : []);
  return { opening, margin, colon, closing: text.slice(value + 1), empty };
}

function entryOf(item: unknown): readonly [key: string, value: unknown] {
  if (Array.isArray(item) && item.length === 2 && typeof item[0] === "string")
    return item as [string, unknown];
  throw new TypeError("stringifyStream: an entry must be [key, value], and its key a string");
}

/** Writes each `[key, value]` as a member of one object. The codec is that of one value. */
export function stringifyStream<C extends Encodable>(
  codec: C,
  entries: StreamSource<readonly [key: string, value: Input<C>]>,
  options: WithEntries<StringifyStreamOptions>,
): ReadableStream<Uint8Array<ArrayBuffer>>;
/**
 * Writes items as the UTF-8 of one JSON array, of NDJSON, or of several texts. Items are taken only as fast as the
 * stream is read. One that does not fit errors the stream with a `CodecError`, and leaves the array
 * open, so that no reader takes the text for whole.
 *
 * @example
 * const body = t.stringifyStream(t.object({ id: t.int }), [{ id: 1 }, { id: 2 }]);
 * await new Response(body).text(); // => '[{"id":1},{"id":2}]'
 */
export function stringifyStream<C extends Encodable>(
  codec: C,
  items: StreamSource<Input<C>>,
  options?: StringifyStreamOptions,
): ReadableStream<Uint8Array<ArrayBuffer>>;
export function stringifyStream(
  codec: Encodable,
  items: StreamSource<unknown>,
  options: StringifyStreamOptions | WithEntries<StringifyStreamOptions> = {},
): ReadableStream<Uint8Array<ArrayBuffer>> {
  checkCallOptions(options);
  const node = writerOf(codec, "stringifyStream");
  const at = [...(options.at ?? [])];
  const format = formatOf(options);
  const isObject = format === "entries";
  const envelope = isObject || format === "array" ? envelopeOf(at, isObject, options) : undefined;
  const plainOptions = format === "ndjson" ? { ...options, indent: undefined } : options;
  const maxDepth = (options.maxDepth ?? DEFAULT_MAX_DEPTH) - at.length - 1;
  const fastOptions = { ...plainOptions, maxDepth };
  const source = new SourceReader(items, "stringifyStream");
  const encoder = new TextEncoder();
  let count = 0;
  let cancelled = false;
  let failure: { error: unknown } | undefined;

  function write(item: unknown): string {
    const [key, value] = isObject ? entryOf(item) : [count, item];
    let text = fastCodeOf(node)?.stringify(value, fastOptions, node) ?? FAILED;
    if (text === FAILED) text = stringifyPlain(codec, value, plainOptions, [...at, key]);
    count++;
    if (!envelope) return text + "\n";
    const { opening, margin, colon } = envelope;
    if (isObject) text = stringifyJson(key, options) + colon + text;
    return (count > 1 ? "," : opening) + (margin ? margin + text.replaceAll("\n", margin) : text);
  }

  async function pull(controller: ReadableStreamDefaultController): Promise<void> {
    let text = "";
    try {
      // An item that was awaited is sent at once, since the next may take a long time.
      while (!failure && !source.closed && text.length < (source.sync ? CHUNK : 1)) {
        const { done, value } = source.sync ? source.nextNow() : await source.next();
        if (!done) text += write(value);
        else if (envelope) text += count > 0 ? envelope.closing : envelope.empty;
      }
    } catch (error) {
      failure = { error };
      await source.cancel(error);
    }
    if (cancelled) return;
    // An error empties the stream's queue, so it waits until the good items have been read.
    if (text) controller.enqueue(encoder.encode(text));
    else if (failure) throw failure.error;
    if (source.closed && !failure) controller.close();
  }

  function cancel(reason: unknown): Promise<void> {
    cancelled = true;
    return source.cancel(reason);
  }

  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}
