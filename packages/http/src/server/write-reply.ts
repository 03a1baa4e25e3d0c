import { stringifyBytes } from "@twoway/compiler";
import { asCodec, describeValue, type AnyField, type Options } from "@twoway/core/internal";
import { labelOf, type Signature } from "../contract/endpoint.js";
import type { HeadersInput } from "../contract/sides.js";
import { discard, rawContent } from "../wire/bytes.js";
import { listHeaders } from "../wire/headers.js";
import { EVENT_STREAM } from "../wire/media-type.js";
import { eventStream, type StreamSettings } from "./event-stream.js";
import { isResponse, type Outgoing } from "./exchange.js";

interface Reply {
  readonly status?: number;
  readonly headers?: HeadersInput;
  readonly body?: unknown;
}

const isAsyncIterable = (value: unknown): value is AsyncIterable<unknown> =>
  Symbol.asyncIterator in Object(value);

/** Encodes what a route's function gave. It throws where that is not what the route declares. */
export function writeReply(
  signature: Signature,
  reply: unknown,
  options: Options,
  streamSettings: () => StreamSettings,
): Outgoing {
  const { status = NaN, headers: given, body: value } = (reply ?? {}) as Reply;
  const body = isResponse(reply) ? undefined : signature.responses.get(status);
  const wrong = (expected: string, got: unknown): TypeError =>
    new TypeError(`${labelOf(signature)}: expected ${expected}, got ${describeValue(got)}`);
  if (!body) {
    const statuses = [...signature.responses.keys()].join(", ");
    const got = isResponse(reply) || Number.isNaN(status) ? reply : status;
    throw wrong(`{ status, body } with a declared status (${statuses})`, got);
  }

  const headers = listHeaders(given);
  const header = (name: string): string | undefined => headers.find(([key]) => key === name)?.[1];
  const suggest = (name: string, text: string): unknown =>
    header(name) ?? headers.push([name, text]);
  switch (body.format) {
    case "json": {
      const bytes = stringifyBytes(asCodec<AnyField>(body.codec), value, options);
      suggest("content-type", body.contentType);
      return {
        status,
        headers: headers.filter(([name]) => name !== "content-length"),
        body: bytes,
      };
    }
    case "raw": {
      const { content, contentType } = rawContent(value, body.contentType, header("content-type"));
      suggest("content-type", contentType);
      // The bytes may be a user's upload, which a browser must not take for a page.
      suggest("x-content-type-options", "nosniff");
      return { status, headers, body: content };
    }
    case "events":
      if (!isAsyncIterable(value)) throw wrong("an async iterable of events", value);
      suggest("content-type", EVENT_STREAM);
      suggest("cache-control", "no-cache, no-transform");
      suggest("x-accel-buffering", "no");
      return { status, headers, body: eventStream(body, value, streamSettings()) };
    default:
      if (value !== undefined) throw wrong(`no body with status ${status}`, value);
      return { status, headers, body: null };
  }
}

/** The reply to `HEAD`: the same headers, with the length where it is known. */
export function withoutBody(outgoing: Outgoing | Response): Outgoing {
  const { status, body } = outgoing;
  const headers = [...outgoing.headers];
  if (body && "cancel" in body) discard(body);
  else if (body && !headers.some(([name]) => name === "content-length")) {
    headers.push(["content-length", String("size" in body ? body.size : body.byteLength)]);
  }
  return { status, headers, body: null };
}
