import type { IncomingMessage, ServerResponse } from "node:http";
import { discard, type Outgoing } from "@twoway/http/internal";

/** How long, and for how many bytes, a client may go on sending a body that nobody reads. */
const LINGER_MILLISECONDS = 1000;
const LINGER_BYTES = 4_194_304;

async function pump(stream: ReadableStream<Uint8Array>, response: ServerResponse): Promise<void> {
  const reader = stream.getReader();
  let open = !response.req.socket.destroyed;
  let wake = (): void => {};
  response.on("drain", () => wake());
  response.once("close", () => {
    open = false;
    discard(reader);
    wake();
  });
  response.flushHeaders();
  try {
    while (open) {
      const { done, value } = await reader.read();
      if (done) break;
      if (!response.write(value) && open) await new Promise<void>((resolve) => (wake = resolve));
    }
  } finally {
    discard(reader);
  }
  response.end();
}

/** Writes a reply. It rejects where a streamed body fails. */
export function send(
  outgoing: Outgoing | Response,
  response: ServerResponse,
): Promise<void> | void {
  const { status, headers, body } = outgoing;
  response.statusCode = status;
  // Ours replace what a host's middleware has set, but for the headers that add up.
  const seen = new Set(["set-cookie", "vary"]);
  for (const [name, value] of headers) {
    const earlier = seen.has(name) ? response.getHeader(name) : undefined;
    response.setHeader(name, earlier === undefined ? value : [earlier, value].flat().map(String));
    seen.add(name);
  }
  if (!body) return void response.end();
  if ("getReader" in body) {
    if (response.req.method !== "HEAD") return pump(body, response);
    discard(body);
    return void response.end();
  }
  // In `node:http2`, `setHeader` gives nothing to chain on.
  response.setHeader("content-length", body.byteLength);
  response.end(body);
}

/**
 * Ends a request whose body is still coming. Closing at once would reset the connection, and the
 * client might lose the reply; so a little more is thrown away first.
 */
export function dropUnread(message: IncomingMessage): void {
  if (message.complete || message.destroyed) return void message.resume();
  let dropped = 0;
  const { socket } = message;
  const timer = setTimeout(() => socket.destroy(), LINGER_MILLISECONDS).unref();
  message.once("end", () => clearTimeout(timer));
  message.on("data", (chunk: Uint8Array) => {
    dropped += chunk.length;
    if (dropped > LINGER_BYTES) message.pause();
  });
  message.resume();
}
