import type { IncomingMessage, ServerResponse } from "node:http";
import { Writable } from "node:stream";
import { createPacer, discard, type Outgoing } from "@twoway/http/internal";
import { http2StreamOf, type DisconnectWatcher } from "./disconnect-watcher.js";
import { endWith } from "./unread-body.js";

/** Node frames the body itself. */
const FRAMING = /^(transfer-encoding|trailer)$/;
/** RFC 9113 forbids these in HTTP/2. */
const HTTP1_ONLY = /^(connection|keep-alive|proxy-connection|upgrade|te|http2-settings)$/;
/** The encodings that `fetch` decodes, while leaving the headers that describe the encoded body. */
const DECODED_BY_FETCH = /^(x-gzip|gzip|deflate|br)$/i;

/** One request with its response. */
export interface Transaction {
  readonly message: IncomingMessage;
  readonly response: ServerResponse;
  readonly client: DisconnectWatcher;
}

async function pump(
  stream: ReadableStream<Uint8Array>,
  { response, client }: Transaction,
): Promise<void> {
  const reader = stream.getReader();
  const pace = createPacer();
  // Bytes beyond the stated length would be read as the start of the next reply.
  const length = Number(response.getHeader("content-length") ?? NaN);
  let sent = 0;
  let wake = (): void => {};
  response.on("drain", () => wake());
  client.watch(() => {
    discard(reader);
    wake();
  });
  try {
    if (!client.gone) response.flushHeaders();
    while (!client.gone) {
      const { done, value } = await reader.read();
      if (client.gone) return;
      sent += done ? 0 : Buffer.byteLength(value);
      if (sent > length || (done && sent < length)) {
        throw new TypeError(
          `expected a body of ${length} bytes, as content-length says, got ${done ? sent : "more"}`,
        );
      }
      if (done) return void response.end();
      if (!response.write(value) && !client.gone) {
        await new Promise<void>((resolve) => (wake = resolve));
      }
      await pace();
    }
  } finally {
    discard(reader);
  }
}

/** A reply's headers, without those that cannot be sent on this connection or are no longer true. */
export function sendableHeaders(
  outgoing: Outgoing | Response,
  message: IncomingMessage,
): [string, string][] {
  const isHttp2 = !!http2StreamOf(message);
  const wasDecoded =
    "url" in outgoing &&
    !!outgoing.url &&
    DECODED_BY_FETCH.test(outgoing.headers.get("content-encoding") ?? "");
  return [...outgoing.headers].filter(([name]) => {
    if (FRAMING.test(name) || (isHttp2 && HTTP1_ONLY.test(name))) return false;
    return !wasDecoded || (name !== "content-encoding" && name !== "content-length");
  });
}

function setHeaders(outgoing: Outgoing | Response, { message, response }: Transaction): void {
  // The reply's headers replace those that middleware has set, except these, which accumulate.
  const seen = new Set(["set-cookie", "vary"]);
  for (const [name, value] of sendableHeaders(outgoing, message)) {
    const earlier = seen.has(name) ? response.getHeader(name) : undefined;
    response.setHeader(name, earlier === undefined ? value : [earlier, value].flat().map(String));
    seen.add(name);
  }
}

/** Writes a reply. It throws or rejects where Node refuses a header, or a streamed body fails. */
export function send(
  outgoing: Outgoing | Response,
  transaction: Transaction,
): Promise<void> | void {
  const { message, response } = transaction;
  const { status, body } = outgoing;
  const stream = body && "getReader" in body ? body : undefined;
  try {
    response.statusCode = status;
    setHeaders(outgoing, transaction);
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
  if (stream && !isHeadersOnly) return pump(stream, transaction);
  discard(stream);
  // With a `content-length` and no body, the client would wait for bytes that never come.
  if (!isHeadersOnly && response.hasHeader("content-length"))
    response.removeHeader("content-length");
  response.end();
}

/** Aborts a reply that has begun, so that the client cannot mistake it for a complete one. */
export function cutOff({ message, response }: Transaction): void {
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
