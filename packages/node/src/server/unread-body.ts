// Handles a request body that is still arriving after the handler has stopped reading it.
import type { IncomingMessage, ServerResponse } from "node:http";
import { Duplex } from "node:stream";
import { http2StreamOf } from "./disconnect-watcher.js";

/** How long, and for how many bytes, a client may go on sending after the reply has gone out. */
const LINGER_MILLISECONDS = 1000;
const LINGER_BYTES = 4_194_304;

/** A longer reply may wait in the system's buffers for a slow reader, so it lingers for longer. */
const SHORT_REPLY_BYTES = 65_536;
const LONG_LINGER_MILLISECONDS = 30_000;

/**
 * False for the mock requests that frameworks make for tests, which have no connection to close.
 */
function isStillArriving(message: IncomingMessage): boolean {
  if (message.complete || message.destroyed) return false;
  return message.socket instanceof Duplex || !!http2StreamOf(message);
}

/** Calls back when the time is up, unless the request's body ends or its connection closes first. */
function timeoutUnlessEnded(
  message: IncomingMessage,
  milliseconds: number,
  callback: () => void,
): void {
  if (!isStillArriving(message)) return;
  const connection = http2StreamOf(message) ?? message.socket;
  const timer = setTimeout(callback, milliseconds).unref();
  const cancel = (): void => {
    clearTimeout(timer);
    connection.off("close", cancel);
  };
  message.once("end", cancel);
  connection.once("close", cancel);
}

/**
 * Ends a reply with its bytes. After `Connection: close`, Node closes the connection as soon as the
 * reply ends. An upload that is still arriving would then reset the connection before the client
 * has read a long reply, so in that case the end is delayed.
 */
export function endWith(
  bytes: Uint8Array,
  message: IncomingMessage,
  response: ServerResponse,
): void {
  const mayBeReset =
    bytes.length > SHORT_REPLY_BYTES &&
    response.shouldKeepAlive === false &&
    isStillArriving(message);
  if (!mayBeReset) return void response.end(bytes);
  const end = (): unknown => response.end();
  message.once("end", end);
  response.write(bytes, () => timeoutUnlessEnded(message, LONG_LINGER_MILLISECONDS, end));
}

function linger(message: IncomingMessage): void {
  const stream = http2StreamOf(message);
  const { socket } = message;
  if (!stream && socket.bytesWritten > SHORT_REPLY_BYTES) {
    timeoutUnlessEnded(message, LINGER_MILLISECONDS, () => socket.end());
    return timeoutUnlessEnded(message, LONG_LINGER_MILLISECONDS, () => socket.destroy());
  }
  timeoutUnlessEnded(message, LINGER_MILLISECONDS, () =>
    stream ? stream.close() : socket.destroy(),
  );
  let dropped = 0;
  message.on("data", (chunk: Uint8Array) => {
    dropped += chunk.length;
    if (dropped > LINGER_BYTES) message.pause();
  });
}

/**
 * Discards the rest of a body, and closes the connection if the body keeps arriving long after the
 * reply was sent. Closing at once would reset the connection, and the client might lose the reply.
 */
export function dropUnread(message: IncomingMessage, response: ServerResponse): void {
  message.resume();
  if (!isStillArriving(message)) return;
  const reply = http2StreamOf(message) ?? response;
  if (reply.writableFinished) linger(message);
  else reply.once("finish", () => isStillArriving(message) && linger(message));
}
