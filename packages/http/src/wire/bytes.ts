import type { RawInput } from "../contract/sides.js";
import { essenceOf, isWithin } from "./media-type.js";

export type Bytes = Uint8Array<ArrayBuffer>;

/** The bytes of a body. Where it is not `whole`, the read stopped at the limit. */
export interface Read {
  readonly bytes: Bytes;
  readonly whole: boolean;
}

/** Copies chunks into one array, so that it shares no memory with a pool. */
export function concatenate(chunks: readonly Uint8Array[], length: number): Bytes {
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Reads a stream to its end, or cancels it at the first chunk that passes the limit. */
export async function readUpTo(
  stream: ReadableStream<Uint8Array> | null,
  limit: number,
): Promise<Read> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const reader = stream?.getReader();
  while (reader && length <= limit) {
    const { done, value } = await reader.read();
    if (done) break;
    chunks.push(value);
    length += value.length;
  }
  const whole = length <= limit;
  if (!whole) discard(reader);
  return { bytes: concatenate(chunks, length), whole };
}

/** Tells a source that no more is wanted. It does not wait: a teed stream would keep it waiting. */
export function discard(source: { cancel(): Promise<void> } | null | undefined): void {
  // The source has failed already, and nobody is left to tell.
  source?.cancel().catch(() => {});
}

/** A `raw` body as `Request` and `Response` take it, with its content type. */
export function rawContent(
  value: unknown,
  declared: string,
  header: string | undefined,
): { content: Bytes | Blob | ReadableStream<Uint8Array>; contentType: string } {
  const given = value as RawInput;
  const content =
    typeof given === "string"
      ? encodeText(given)
      : given instanceof ArrayBuffer
        ? new Uint8Array(given)
        : given;
  const isBlob = content instanceof Blob;
  if (!isBlob && !ArrayBuffer.isView(content) && !(content instanceof ReadableStream)) {
    throw new TypeError("a raw body is a string, Uint8Array, ArrayBuffer, Blob or ReadableStream");
  }
  const isRange = essenceOf(declared).endsWith("/*");
  const contentType =
    header ?? (isRange ? (isBlob && content.type) || "application/octet-stream" : declared);
  if (!isWithin(essenceOf(contentType), declared)) {
    throw new TypeError(
      `expected a body of the type ${declared}, got ${contentType}; give a Blob of that type, or a content-type header`,
    );
  }
  return { content: content as Bytes, contentType };
}

function encodeText(text: string): Bytes {
  if (/\p{Surrogate}/u.test(text)) throw new TypeError("UTF-8 cannot hold a lone surrogate");
  return new TextEncoder().encode(text);
}
