import type { IncomingMessage } from "node:http";
import { finished } from "node:stream";
import {
  bodyConsumed,
  ByteBuffer,
  fromRequest,
  type Bytes,
  type ChunkReader,
  type Incoming,
  type ReadResult,
} from "@twoway/http/internal";
import { http2StreamOf, type DisconnectWatcher } from "./disconnect-watcher.js";

/** Excludes `/` and `@`, with which a `Host` header could change how the URL is split. */
const HOST = /^[\w.~%!$&'()*+,;=:[\]-]+$/;

/** The URL of a request, or `undefined` if its target and host do not form a valid one. */
export function urlOf(message: IncomingMessage): URL | undefined {
  const target = message.url ?? "/";
  const host = String(message.headers[":authority"] ?? (message.headers.host || "localhost"));
  const scheme = (message.socket as { encrypted?: boolean } | undefined)?.encrypted
    ? "https"
    : "http";
  try {
    // RFC 9110 forbids a user name before the host, and so does `Request`.
    if (/^https?:\/\/[^/?#@]+([/?#]|$)/i.test(target)) return new URL(target);
    return target.startsWith("/") && HOST.test(host)
      ? new URL(`${scheme}://${host}${target}`)
      : undefined;
  } catch {
    return undefined;
  }
}

/** The body's exact bytes, if middleware such as `express.raw()` has read and stored them. */
function storedBody(message: IncomingMessage): Uint8Array | undefined {
  const { rawBody, body } = message as { rawBody?: unknown; body?: unknown };
  return [rawBody, body].find((kept) => kept instanceof Uint8Array);
}

/** On HTTP/2, the body of a request that the client cancelled ends as if it were whole. */
const isCancelled = (message: IncomingMessage): boolean => !!http2StreamOf(message)?.aborted;

const cancelled = (): Error => new DOMException("The client cancelled the request.", "AbortError");

/** It has the code that Node's own streams give. */
const closedEarly = (): Error =>
  Object.assign(new Error("The request was closed before its body had ended."), {
    code: "ERR_STREAM_PREMATURE_CLOSE",
  });

/** A plain array over a chunk. One that is part of a larger buffer is copied, to hide the rest. */
const ownBytes = (chunk: Uint8Array): Bytes =>
  chunk.length === chunk.buffer.byteLength
    ? new Uint8Array(chunk.buffer as ArrayBuffer)
    : new Uint8Array(chunk);

/**
 * Calls back once a body has ended or failed, and gives a function that stops watching. `finished`
 * does the same, but its many listeners cost a few percent of a request, so it gets only the
 * unusual cases.
 */
function watchEnd(message: IncomingMessage, done: (error?: Error | null) => void): () => void {
  if (message.httpVersionMajor !== 1 || !message.readable)
    return finished(message, { writable: false }, done);
  const closed = (): void => {
    if (!message.readableEnded) done(closedEarly());
  };
  message.on("end", done).on("error", done).on("close", closed);
  return () => {
    // After the end the listeners do no harm, and removing them takes time.
    if (!message.readableEnded) message.off("end", done).off("error", done).off("close", closed);
  };
}

/** Reads a body up to the limit, from the connection or from middleware that has stored it. */
export function readMessage(message: IncomingMessage, limit: number): Promise<ReadResult> {
  if (message.readableDidRead) {
    const kept = storedBody(message);
    if (!kept) return Promise.reject(bodyConsumed());
    return Promise.resolve({ bytes: new Uint8Array(kept), whole: kept.length <= limit });
  }
  if (message.readableEncoding) {
    const advice = "do not call setEncoding on a request that the handler is to read";
    return Promise.reject(new Error(`the request's body comes as text, not bytes: ${advice}`));
  }
  return new Promise((resolve, reject) => {
    const buffer = new ByteBuffer();
    // Most bodies come in one chunk, which needs no copy.
    let only: Uint8Array | undefined;
    let length = 0;
    const settle = (error?: Error | null): void => {
      message.off("data", collect);
      unwatch();
      if (error || isCancelled(message)) reject(error ?? cancelled());
      else resolve({ bytes: only ? ownBytes(only) : buffer.take(), whole: length <= limit });
    };
    const collect = (chunk: Uint8Array): void => {
      if (only) buffer.append(only);
      only = !length && chunk instanceof Uint8Array ? chunk : undefined;
      if (!only) buffer.append(chunk);
      length += chunk.length;
      if (length <= limit) return;
      message.pause();
      settle();
    };
    const unwatch = watchEnd(message, settle);
    message.on("data", collect).resume();
  });
}

/** Reads from the socket only on demand. Cancelling leaves the socket open. */
function chunksOf(message: IncomingMessage): ChunkReader & { ballast?: unknown[] } {
  const kept = message.readableDidRead ? storedBody(message) : undefined;
  if (message.readableDidRead && !kept) throw bodyConsumed();
  const chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array> = kept
    ? [kept].values()
    : message.iterator({ destroyOnReturn: false });
  return {
    async read() {
      const next = await chunks.next();
      if (next.done && isCancelled(message)) throw cancelled();
      // A chunk's bytes lie outside V8's heap, and are freed only when that heap is collected. An
      // upload allocates so little there that about 45 MB of used chunks would pile up. A short-lived
      // array for each chunk brings the collections forward. Storing it keeps optimisers from dropping it.
      if (!next.done) this.ballast = new Array(Math.min(next.value.length, 65_536) >> 4);
      return next;
    },
    cancel: async () => void chunks.return?.(),
  };
}

/** A Node request as a handler reads it. Its `Request` is made only if something asks for it. */
export class NodeIncoming implements Incoming {
  readonly method: string;
  private joined: Map<string, string> | undefined = undefined;
  private cachedRequest: Request | undefined = undefined;
  private stream: ReadableStream<Uint8Array> | null = null;
  private streamed = false;
  /** Whether `chunks` reads the body, so that a later `Request` must not. */
  private taken = false;

  constructor(
    private readonly message: IncomingMessage,
    private readonly client: DisconnectWatcher,
    readonly url: URL,
    readonly host: readonly unknown[] = [],
  ) {
    this.method = message.method ?? "GET";
  }

  header(name: string): string | null {
    return this.joinedHeaders().get(name) ?? null;
  }

  headers(): [string, string][] {
    return [...this.joinedHeaders()];
  }

  /** Middleware changes `message.headers` and not `rawHeaders`, and may store any value there. */
  private joinedHeaders(): Map<string, string> {
    if (this.joined) return this.joined;
    const joined = new Map<string, string>();
    for (const [key, value] of Object.entries(this.message.headers)) {
      // HTTP/2 lists the method and the path among its headers, each after a colon.
      if (key[0] === ":" || value == null) continue;
      const name = key.toLowerCase();
      const separator = name === "cookie" ? "; " : ", ";
      joined.set(name, Array.isArray(value) ? value.join(separator) : String(value));
    }
    return (this.joined = joined);
  }

  gone(): boolean {
    return this.client.gone;
  }

  read(limit: number): Promise<ReadResult> {
    const { message, cachedRequest } = this;
    // Once the `Request` has been read from or cloned, only it can supply the bytes.
    if (cachedRequest && (this.streamed || cachedRequest.body !== this.stream))
      return fromRequest(cachedRequest).read(limit);
    return readMessage(message, limit);
  }

  chunks(): ChunkReader {
    if (this.cachedRequest) return fromRequest(this.cachedRequest).chunks();
    this.taken = true;
    return chunksOf(this.message);
  }

  request(): Request {
    if (this.cachedRequest) return this.cachedRequest;
    const { method } = this;
    const headers = this.headers();
    const controller = new AbortController();
    // A `Request`'s signal follows ours only while the request is alive. The callback keeps it
    // alive by holding `this`.
    this.client.watch(() => this.gone() && controller.abort());
    this.stream = method === "GET" || method === "HEAD" ? null : this.bodyStream();
    const init = { method, headers, body: this.stream, duplex: "half", signal: controller.signal };
    return (this.cachedRequest = new Request(this.url, init));
  }

  private bodyStream(): ReadableStream<Uint8Array> {
    let chunks: ChunkReader | undefined;
    return new ReadableStream<Uint8Array>(
      {
        pull: async (controller) => {
          this.streamed = true;
          if (this.taken) throw bodyConsumed();
          const next = await (chunks ??= chunksOf(this.message)).read();
          if (next.done) controller.close();
          else controller.enqueue(next.value);
        },
        cancel: () => chunks?.cancel(),
      },
      { highWaterMark: 0 },
    );
  }
}
