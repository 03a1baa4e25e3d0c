import type { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { ServerHttp2Stream } from "node:http2";

/** The stream of a request that came through the compatibility API of `node:http2`. */
export function http2StreamOf(message: IncomingMessage): ServerHttp2Stream | undefined {
  return message.httpVersionMajor === 2
    ? (message as { stream?: ServerHttp2Stream }).stream
    : undefined;
}

/** A client may pipeline any number of requests, so those of one connection share one listener. */
const watchers = /*#__PURE__*/ new WeakMap<EventEmitter, Set<() => void>>();

function watchersOf(connection: EventEmitter): Set<() => void> {
  const known = watchers.get(connection);
  if (known) return known;
  const callbacks = new Set<() => void>();
  watchers.set(connection, callbacks);
  connection.once("close", () => callbacks.forEach((callback) => callback()));
  return callbacks;
}

/**
 * Detects that a client has disconnected before its reply was complete. The response alone does not
 * show this: a pipelined response that is queued behind another never emits `close`, and on HTTP/2
 * a response counts as finished as soon as the client cancels it.
 */
export class DisconnectWatcher {
  constructor(
    private readonly message: IncomingMessage,
    private readonly response: ServerResponse,
  ) {}

  get gone(): boolean {
    const { message, response } = this;
    const stream = http2StreamOf(message);
    if (stream) return stream.aborted || (stream.destroyed && !response.writableEnded);
    // The mock requests that frameworks make for tests have a fake socket, or none.
    return (!!message.socket?.destroyed || response.destroyed) && !response.writableFinished;
  }

  /** Calls back once when the client goes, or at once if it has gone. */
  watch(callback: () => void): void {
    if (this.gone) return callback();
    const { message, response } = this;
    const reply: EventEmitter = http2StreamOf(message) ?? response;
    const isQueued = reply === response && !response.socket && !!message.socket?.once;
    const queued = isQueued ? watchersOf(message.socket) : undefined;
    const check = (): void => {
      queued?.delete(check);
      reply.off("close", check);
      if (this.gone) callback();
    };
    queued?.add(check);
    reply.on("close", check);
  }
}
