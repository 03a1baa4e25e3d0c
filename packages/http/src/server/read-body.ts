import { parseAsync } from "@twoway/json";
import { asCodec, decodeAsync, noBody, type AnyField, type Result } from "@twoway/core/internal";
import type { ParseOptions } from "@twoway/json/internal";
import { refusedAt } from "./read-strings.js";
import type { Body } from "../contract/body.js";
import { mayBeAbsent } from "../contract/endpoint.js";
import { discard, readerOf, type Bytes, type ChunkReader } from "../wire/bytes.js";
import { isFormCharset } from "../wire/form-text.js";
import {
  charsetOf,
  essenceOf,
  isJsonType,
  isKnownCharset,
  isWithin,
  MULTIPART,
  URL_ENCODED,
} from "../wire/media-type.js";
import type { Incoming } from "./exchange.js";
import { readFormBody, readMultipartBody } from "./read-form.js";
import { Refusal } from "./refusal.js";

/** The most bytes in the body of a request, unless `maxBytes` says otherwise. */
export const DEFAULT_BODY_LIMIT = 1_048_576;

type ReadableBody = Exclude<Body, { format: "none" | "events" }>;

/** Gives a request's whole body. `chunks` reads it piece by piece instead. */
export interface RawBodyReader {
  (): Promise<Bytes>;
  readonly chunks?: () => Promise<ChunkReader>;
}

/**
 * Returns a function that reads the body once and caches it. Past the limit, it throws a `Refusal`.
 */
export function bodyReader(incoming: Incoming, limit: number): RawBodyReader {
  let reading: Promise<Bytes> | undefined;
  const tooLarge = (): Refusal => new Refusal(413, `The body is larger than ${limit} bytes.`);
  const failed = (error: unknown): never => {
    throw incoming.gone() ? new Refusal(400, "The body was cut off.") : error;
  };
  async function read(): Promise<Bytes> {
    if (Number(incoming.header("content-length")) > limit) throw tooLarge();
    const { bytes, whole } = await incoming.read(limit).catch(failed);
    if (!whole) throw tooLarge();
    return bytes;
  }
  async function chunks(): Promise<ChunkReader> {
    if (reading) return readerOf(await reading);
    if (Number(incoming.header("content-length")) > limit) throw tooLarge();
    const source = incoming.chunks();
    let length = 0;
    return {
      async read() {
        const next = await source.read().catch(failed);
        if (!next.done) length += next.value.length;
        if (length <= limit) return next;
        discard(source);
        throw tooLarge();
      },
      cancel: () => source.cancel(),
    };
  }
  return Object.assign(() => (reading ??= read()), { chunks });
}

function accepts(body: ReadableBody, essence: string): boolean {
  if (body.format === "json") return isJsonType(essence);
  if (body.format === "form") return essence === MULTIPART || essence === URL_ENCODED;
  return isWithin(essence, body.contentType);
}

function wrongType(body: ReadableBody): Refusal {
  const expected = body.format === "form" ? `${MULTIPART} or ${URL_ENCODED}` : body.contentType;
  return new Refusal(415, `The content type must be ${expected}.`);
}

/** Reads a body after checking its type and encoding. An empty body needs no content type. */
export async function acceptBody(
  body: ReadableBody,
  incoming: Pick<Incoming, "header">,
  rawBody: RawBodyReader,
): Promise<Bytes | ChunkReader> {
  const contentType = incoming.header("content-type");
  const fits = accepts(body, essenceOf(contentType));
  if (contentType && !fits) throw wrongType(body);
  if (!/^(identity)?$/i.test(incoming.header("content-encoding") ?? "")) {
    throw new Refusal(415, "The body must have no content encoding.");
  }
  const charset = body.format === "raw" ? undefined : charsetOf(contentType);
  if (charset && !(body.format === "form" ? isFormCharset : isKnownCharset)(charset)) {
    throw new Refusal(415, "The charset is not supported; send UTF-8.");
  }
  const streams = body.format === "form" && body.streamed && essenceOf(contentType) === MULTIPART;
  if (streams && rawBody.chunks) return rawBody.chunks();
  const bytes = await rawBody();
  if (!fits && bytes.length) throw wrongType(body);
  return bytes;
}

export function decodeBody(
  body: ReadableBody,
  bytes: Bytes | ChunkReader,
  contentType: string | null,
  options: ParseOptions,
): Result<unknown> | Promise<Result<unknown>> {
  if ("read" in bytes) {
    return readMultipartBody(body as Body & { format: "form" }, bytes, contentType ?? "", options);
  }
  if (body.format === "raw") return { ok: true, value: bytes };
  if (body.format === "form") return readFormBody(body, bytes, contentType, options);
  const codec = asCodec<AnyField>(body.codec);
  if (bytes.length) {
    const charset = charsetOf(contentType);
    return parseAsync(codec, bytes, charset ? { ...options, charset } : options);
  }
  if (mayBeAbsent(body.codec)) return decodeAsync(codec, undefined, options);
  return refusedAt([], noBody(), options);
}
