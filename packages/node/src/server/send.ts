import type { IncomingMessage, ServerResponse } from "node:http";
import { Writable } from "node:stream";
import { createPacer, discard, type Outgoing } from "@twoway/http/internal";
import { http2StreamOf, type Departure } from "./departure.js";
import { endWith } from "./unread.js";

/** Node frames the body itself. */
const FRAMING = /^(transfer-encoding|trailer)$/;
/** RFC 9113 forbids these in HTTP/2. */
const HTTP1_ONLY = /^(connection|keep-alive|proxy-connection|upgrade|te|http2-settings)$/;
/** The codings that `fetch` undoes, though it leaves the headers that tell of them. */
const UNDONE_BY_FETCH = /^(x-gzip|gzip|deflate|br)$/i;

/** One request, and the means to answer it. */
export interface Turn {
  readonly message: IncomingMessage;
  readonly response: ServerResponse;
  readonly departure: Departure;
}

async function pump(
  stream: ReadableStream<Uint8Array>,
  { response, departure }: Turn,
): Promise<void> {
  const reader = stream.getReader();
  const pace = createPacer();
  // Bytes beyond a stated length would pass for the start of the next reply.
  const length = Number(response.getHeader("content-length") ?? NaN);
  let sent = 0;
  let wake = (): void => {};
  response.on("drain", () => wake());
  departure.watch(() => {
    discard(reader);
    wake();
  });
  try {
    if (!departure.gone) response.flushHeaders();
    while (!departure.gone) {
      const { done, value } = await reader.read();
      if (departure.gone) return;
      sent += done ? 0 : Buffer.byteLength(value);
      if (sent > length || (done && sent < length)) {
        throw new TypeError(
          `expected a body of ${length} bytes, as content-length says, got ${done ? sent : "more"}`,
        );
      }
      if (done) return void response.end();
      if (!response.write(value) && !departure.gone) {
        await new Promise<void>((resolve) => (wake = resolve));
      }
      await pace();
    }
  } finally {
    discard(reader);
  }
}

function setHeaders(outgoing: Outgoing | Response, { message, response }: Turn): void {
  const isHttp2 = !!http2StreamOf(message);
  const wasDecoded =
    "url" in outgoing &&
    !!outgoing.url &&
    UNDONE_BY_FETCH.test(outgoing.headers.get("content-encoding") ?? "");
  // Ours replace what a host's middleware has set, but for the headers that add up.
  const seen = new Set(["set-cookie", "vary"]);
  for (const [name, value] of outgoing.headers) {
    if (FRAMING.test(name) || (isHttp2 && HTTP1_ONLY.test(name))) continue;
    if (wasDecoded && (name === "content-encoding" || name === "content-length")) continue;
    const earlier = seen.has(name) ? response.getHeader(name) : undefined;
    response.setHeader(name, earlier === undefined ? value : [earlier, value].flat().map(String));
    seen.add(name);
  }
}

/** Writes a reply. It throws or rejects where Node refuses a header, or a streamed body fails. */
export function send(outgoing: Outgoing | Response, turn: Turn): Promise<void> | void {
  const { message, response } = turn;
  const { status, body } = outgoing;
  const stream = body && "getReader" in body ? body : undefined;
  try {
    response.statusCode = status;
    setHeaders(outgoing, turn);
  } catch (error) {
    discard(stream);
    throw error;
  }
  if (body && !("getReader" in body)) {
    if (response.hasHeader("transfer-encoding")) response.removeHeader("transfer-encoding");
    response.setHeader("content-length", body.byteLength);
    return endWith(body, message, response);
  }
  const isHeadersOnly = message.method === "HEAD" || status === 304;
  if (stream && !isHeadersOnly) return pump(stream, turn);
  discard(stream);
  // A client would wait for the bytes.
  if (!isHeadersOnly && response.hasHeader("content-length"))
    response.removeHeader("content-length");
  response.end();
}

/** Ends a reply that has begun, in a way that the client cannot take for a whole one. */
export function cutOff({ message, response }: Turn): void {
  const error = new Error("the server failed during its reply");
  // Without an error, HTTP/2 would tell the client that all went well.
  if (http2StreamOf(message)) return void response.destroy(error);
  response.destroy();
  // serverless-http has no connection to close, and waits for this event.
  if (
    response.socket &&
    !(response.socket instanceof Writable) &&
    response.listenerCount("error")
  ) {
    response.emit("error", error);
  }
}
