import { stringifyBytes } from "@twoway/json";
import { asCodec, describeValue, type AnyField } from "@twoway/core/internal";
import type { Body } from "../contract/body.js";
import { labelOf, type Signature } from "../contract/endpoint.js";
import type { HeadersInput } from "../contract/payloads.js";
import { replyFor } from "../contract/statuses.js";
import { discard, isAsyncIterable, isBlob, rawContent, type Bytes } from "../wire/bytes.js";
import { listHeaders } from "../wire/headers.js";
import { EVENT_STREAM } from "../wire/media-type.js";
import { setCookieHeaders } from "./cookies.js";
import { eventStream } from "./event-stream.js";
import { isResponse, type Outgoing } from "./exchange.js";
import { rawStream } from "./raw-stream.js";
import { release } from "./release.js";
import type { ReplySettings } from "./reply-settings.js";
import { encodeHeaders } from "./typed-headers.js";

interface Reply {
  readonly status?: number;
  readonly headers?: HeadersInput;
  readonly cookies?: object;
  readonly body?: unknown;
}

/**
 * Whether a header can only describe another message's body. That happens when a route forwards the
 * headers of a reply that it fetched.
 */
function describesOtherBody(name: string, { format }: Body): boolean {
  if (name === "content-encoding") return format === "json" || format === "events";
  if (name === "content-length") return format === "events";
  return name === "transfer-encoding" || name === "trailer";
}

/** Encodes what a route's function gave. It throws where that is not what the route declares. */
export function writeReply(
  signature: Signature,
  reply: unknown,
  settings: ReplySettings,
): Outgoing {
  try {
    return encodeReply(signature, reply, settings);
  } catch (error) {
    release((reply as Reply | undefined)?.body).catch(settings.report);
    throw error;
  }
}

function encodeReply(signature: Signature, reply: unknown, settings: ReplySettings): Outgoing {
  const { status = NaN, headers: given, cookies, body: value } = (reply ?? {}) as Reply;
  const isReply = typeof status === "number" && !isResponse(reply);
  const body = isReply ? replyFor(signature.responses, status) : undefined;
  const wrong = (expected: string, got: unknown): TypeError =>
    new TypeError(`${labelOf(signature)}: expected ${expected}, got ${describeValue(got)}`);
  if (!body) {
    const statuses = [...signature.responses.keys()].join(", ");
    const got = isResponse(reply) || Number.isNaN(status) ? reply : status;
    throw wrong(`{ status, body } with a declared status (${statuses})`, got);
  }

  const headers = (
    body.headers ? encodeHeaders(body.headers, given, settings.options) : listHeaders(given)
  ).filter(([name]) => !describesOtherBody(name, body));
  if (body.cookies ?? cookies)
    headers.push(...setCookieHeaders(body.cookies, cookies ?? {}, settings.options));
  const header = (name: string): string | undefined => headers.find(([key]) => key === name)?.[1];
  const setDefault = (name: string, text: string): unknown =>
    header(name) ?? headers.push([name, text]);
  // The host sets the length of a buffered body, so a given length is redundant or wrong.
  const whole = (bytes: Bytes | null): Outgoing => ({
    status,
    headers: headers.filter(([name]) => name !== "content-length"),
    body: bytes,
  });

  switch (body.format) {
    case "json": {
      const bytes = stringifyBytes(asCodec<AnyField>(body.codec), value, settings.options);
      setDefault("content-type", body.contentType);
      return whole(bytes);
    }
    case "raw": {
      const { content, contentType } = rawContent(value, body.contentType, header("content-type"));
      setDefault("content-type", contentType);
      // The bytes may be a user's upload, which a browser must not sniff as HTML.
      setDefault("x-content-type-options", "nosniff");
      if (ArrayBuffer.isView(content)) {
        // For `HEAD`, a route may state the length and leave the body empty.
        const isOmitted = settings.headersOnly && !content.byteLength;
        return isOmitted ? { status, headers, body: content } : whole(content);
      }
      // A `Blob` may be backed by a file, so reading it can fail like a stream.
      if (isBlob(content)) setDefault("content-length", String(content.size));
      const stream = isBlob(content) ? content.stream() : content;
      const length = header("content-length");
      return {
        status,
        headers,
        body: rawStream(stream, length === undefined ? undefined : Number(length), settings),
      };
    }
    case "events":
      if (!isAsyncIterable(value)) throw wrong("an async iterable of events", value);
      setDefault("content-type", EVENT_STREAM);
      setDefault("cache-control", "no-cache, no-transform");
      setDefault("x-accel-buffering", "no");
      return { status, headers, body: eventStream(body, value, settings) };
    default:
      if (value !== undefined) throw wrong(`no body with status ${status}`, value);
      // In these replies, `content-length` describes the body that a plain `GET` would receive.
      return settings.headersOnly || status === 304 ? { status, headers, body: null } : whole(null);
  }
}

/** The reply to `HEAD`: the same headers, with the length where it is known. */
export function withoutBody(outgoing: Outgoing | Response): Outgoing {
  const { status, body } = outgoing;
  const headers = [...outgoing.headers];
  if (body && "cancel" in body) discard(body);
  else if (body && !headers.some(([name]) => name === "content-length")) {
    headers.push(["content-length", String(body.byteLength)]);
  }
  return { status, headers, body: null };
}
