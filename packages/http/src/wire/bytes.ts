import { classNameOf } from "@twoway/core/internal";
import { ByteBuffer, type Bytes } from "./byte-buffer.js";
import { essenceOf, isWithin } from "./media-type.js";
import { encodeUtf8 } from "./utf8.js";

export type { Bytes };

/** The bytes of a body. `whole` is false if reading stopped at the limit. */
export interface ReadResult {
  readonly bytes: Bytes;
  readonly whole: boolean;
}

/** The part of a stream reader's interface that this package uses. */
export interface ChunkReader {
  read(): Promise<{ done: true } | { done?: false; value: Uint8Array }>;
  cancel(): Promise<void>;
}

const CHUNK_BYTES = 65_536;

/** Reads bytes that have all arrived. The chunks are small, since their consumer may copy one. */
export function readerOf(bytes: Uint8Array): ChunkReader {
  let at = 0;
  return {
    read: async () =>
      at < bytes.length ? { value: bytes.subarray(at, (at += CHUNK_BYTES)) } : { done: true },
    cancel: async () => {},
  };
}

/** Reads to the end, or cancels at the first chunk that passes the limit. */
export async function readUpTo(reader: ChunkReader, limit: number): Promise<ReadResult> {
  const buffer = new ByteBuffer();
  while (buffer.length <= limit) {
    const next = await reader.read();
    if (next.done) break;
    buffer.append(next.value);
  }
  const whole = buffer.length <= limit;
  if (!whole) discard(reader);
  return { bytes: buffer.take(), whole };
}

// Streams and blobs are duck-typed, because their class may be missing or come from another realm.

export const isStream = (value: unknown): value is ReadableStream<Uint8Array> =>
  typeof (value as Partial<ReadableStream> | undefined)?.getReader === "function";

export function isBlob(value: unknown): value is Blob {
  const { size, type, slice } = (value ?? {}) as Partial<Blob>;
  return typeof size === "number" && typeof type === "string" && typeof slice === "function";
}

export const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  Symbol.asyncIterator in Object(value);

/**
 * Cancels a stream or a reader without waiting, because a teed stream's `cancel` may not settle.
 */
export function discard(stream: { cancel(): Promise<void> } | null | undefined): void {
  // A rejection means that the stream had already failed, and there is nobody left to report it to.
  stream?.cancel().catch(() => {});
}

/** A `raw` body as `Request` and `Response` take it, with its content type. */
export function rawContent(
  value: unknown,
  declared: string,
  header: string | undefined,
): { content: Bytes | Blob | ReadableStream<Uint8Array>; contentType: string } {
  const content =
    typeof value === "string"
      ? encodeUtf8(value)
      : classNameOf(value) === "ArrayBuffer"
        ? new Uint8Array(value as ArrayBuffer)
        : value;
  if (!isBlob(content) && !ArrayBuffer.isView(content) && !isStream(content)) {
    throw new TypeError("a raw body is a string, Uint8Array, ArrayBuffer, Blob or ReadableStream");
  }
  const isRange = essenceOf(declared).endsWith("/*");
  const contentType =
    header ??
    (isRange ? (isBlob(content) && content.type) || "application/octet-stream" : declared);
  if (!isWithin(essenceOf(contentType), declared)) {
    throw new TypeError(
      `expected a body of the type ${declared}, got ${contentType}; give a Blob of that type, or a content-type header`,
    );
  }
  return { content: content as Bytes, contentType };
}
