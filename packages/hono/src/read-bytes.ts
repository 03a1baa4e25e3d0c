import type { HonoRequest } from "hono";
import {
  bodyConsumed,
  bodyReaderOf,
  charsetOf,
  readUpTo,
  Refusal,
  tooLarge,
  type Bytes,
} from "@twoway/http/internal";

/** Hono keeps the body as promises, by the way in which it was read. Its types say otherwise. */
interface BodyCache {
  arrayBuffer?: Promise<ArrayBuffer>;
  blob?: Promise<Blob>;
  text?: Promise<string>;
}

/** The bytes of a body that earlier middleware has read, where its cached form has lost nothing. */
async function cachedBytes(request: HonoRequest, cache: BodyCache): Promise<Bytes | undefined> {
  if (cache.arrayBuffer) return new Uint8Array(await cache.arrayBuffer);
  if (cache.blob) return new Uint8Array(await (await cache.blob).arrayBuffer());
  if (!cache.text) return undefined;
  // The text was decoded as UTF-8, with a replacement character for any bytes that were not.
  const text = await cache.text;
  if (text.includes("\ufffd") || charsetOf(request.header("content-type") ?? null)) {
    throw new Refusal(400, "The body must be UTF-8, with no replacement character (U+FFFD).");
  }
  return new TextEncoder().encode(text);
}

async function freshBytes(request: HonoRequest, cache: BodyCache, limit: number): Promise<Bytes> {
  // The host ends a body at its stated length. On Node, reading it whole is much faster than a stream.
  const length = request.header("content-length") ?? "";
  if (/^\d+$/.test(length) && !request.header("transfer-encoding")) {
    if (Number(length) > limit) throw tooLarge(limit);
    return new Uint8Array(await request.arrayBuffer());
  }
  const { bytes, whole } = await readUpTo(bodyReaderOf(request.raw), limit);
  if (!whole) throw tooLarge(limit);
  cache.arrayBuffer = Promise.resolve(bytes.buffer);
  return bytes;
}

/** Reads a body up to the limit, and leaves it in Hono's cache for later readers. */
export async function readBytes(request: HonoRequest, limit: number): Promise<Bytes> {
  const cache = request.bodyCache as unknown as BodyCache;
  const isCached = Object.keys(cache).length > 0;
  if (!isCached && request.raw.bodyUsed) throw bodyConsumed();
  const bytes = await (isCached ? cachedBytes(request, cache) : freshBytes(request, cache, limit));
  if (!bytes) throw bodyConsumed();
  if (bytes.length > limit) throw tooLarge(limit);
  return bytes;
}
