import type { IncomingMessage, ServerResponse } from "node:http";
import { finished } from "node:stream";
import {
  bodyConsumed,
  concatenate,
  fromRequest,
  type Incoming,
  type Read,
} from "@twoway/http/internal";

/** A host that holds a slash or an at sign would move the path. */
const HOST = /^[\w.~%!$&'()*+,;=:[\]-]+$/;

/** The URL of a request, or `undefined` where its target or its host makes none. */
export function urlOf(message: IncomingMessage): URL | undefined {
  const target = message.url ?? "/";
  const host = String(message.headers[":authority"] ?? (message.headers.host || "localhost"));
  const scheme = "encrypted" in message.socket ? "https" : "http";
  try {
    // RFC 9110 forbids a user before the host, and so does `Request`.
    if (/^https?:\/\/[^/?#@]+([/?#]|$)/i.test(target)) return new URL(target);
    return target.startsWith("/") && HOST.test(host)
      ? new URL(`${scheme}://${host}${target}`)
      : undefined;
  } catch {
    return undefined;
  }
}

/** The exact bytes, where a host has read the body and kept them, as `express.raw()` does. */
function keptBytes(message: IncomingMessage): Uint8Array | undefined {
  const { rawBody, body } = message as { rawBody?: unknown; body?: unknown };
  return [rawBody, body].find((kept) => kept instanceof Uint8Array);
}

/** A Node request as a handler reads it. Its `Request` is made only if something asks for it. */
export class NodeIncoming implements Incoming {
  readonly method: string;
  private joined: Map<string, string> | undefined = undefined;
  private made: Request | undefined = undefined;
  private stream: ReadableStream<Uint8Array> | null = null;
  private streamed = false;

  constructor(
    private readonly message: IncomingMessage,
    private readonly response: ServerResponse,
    readonly url: URL,
  ) {
    this.method = message.method ?? "GET";
  }

  header(name: string): string | null {
    return this.joinedHeaders().get(name) ?? null;
  }

  headers(): [string, string][] {
    return [...this.joinedHeaders()];
  }

  /** `message.headers` would drop some repeats, such as a second `authorization`. */
  private joinedHeaders(): Map<string, string> {
    if (this.joined) return this.joined;
    const { rawHeaders } = this.message;
    const joined = new Map<string, string>();
    for (let index = 0; index < rawHeaders.length; index += 2) {
      const name = (rawHeaders[index] as string).toLowerCase();
      const value = rawHeaders[index + 1] as string;
      const earlier = joined.get(name);
      const divider = name === "cookie" ? "; " : ", ";
      // HTTP/2 lists the method and the path among its headers, each after a colon.
      if (name[0] !== ":")
        joined.set(name, earlier === undefined ? value : earlier + divider + value);
    }
    return (this.joined = joined);
  }

  gone(): boolean {
    return this.message.socket.destroyed && !this.response.writableFinished;
  }

  read(limit: number): Promise<Read> {
    const { message, made } = this;
    // After `request.clone()`, the bytes are to be had from the request alone.
    if (made && (this.streamed || made.body !== this.stream)) return fromRequest(made).read(limit);
    if (message.readableDidRead) {
      const kept = keptBytes(message);
      if (!kept) return Promise.reject(bodyConsumed());
      return Promise.resolve({ bytes: new Uint8Array(kept), whole: kept.length <= limit });
    }
    return new Promise((resolve, reject) => {
      const chunks: Uint8Array[] = [];
      let length = 0;
      const settle = (error?: Error | null): void => {
        message.off("data", collect);
        unwatch();
        if (error) reject(error);
        else resolve({ bytes: concatenate(chunks, length), whole: length <= limit });
      };
      const collect = (chunk: Uint8Array): void => {
        chunks.push(chunk);
        length += chunk.length;
        if (length <= limit) return;
        message.pause();
        settle();
      };
      const unwatch = finished(message, { writable: false }, settle);
      message.on("data", collect).resume();
    });
  }

  request(): Request {
    if (this.made) return this.made;
    const { method } = this;
    const headers = this.headers();
    const controller = new AbortController();
    const abortIfGone = (): unknown => this.gone() && controller.abort();
    // The listener holds `this`, and so the request, whose signal follows ours only while it lives.
    this.response.once("close", abortIfGone);
    abortIfGone();
    this.stream = method === "GET" || method === "HEAD" ? null : this.bodyStream();
    const init = { method, headers, body: this.stream, duplex: "half", signal: controller.signal };
    return (this.made = new Request(this.url, init));
  }

  /** Touches the socket only when it is read, and leaves it open for the reply when cancelled. */
  private bodyStream(): ReadableStream<Uint8Array> {
    const { message } = this;
    let chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array> | undefined;
    const open = (): AsyncIterator<Uint8Array> | Iterator<Uint8Array> => {
      this.streamed = true;
      if (!message.readableDidRead) return message.iterator({ destroyOnReturn: false });
      const kept = keptBytes(message);
      if (!kept) throw bodyConsumed();
      return [kept].values();
    };
    return new ReadableStream<Uint8Array>(
      {
        async pull(controller) {
          const next = await (chunks ??= open()).next();
          if (next.done) controller.close();
          else controller.enqueue(next.value);
        },
        cancel: () => void chunks?.return?.(),
      },
      { highWaterMark: 0 },
    );
  }
}
