// What becomes of a request's body that is still coming when nobody is left to read it.
import type { IncomingMessage, ServerResponse } from "node:http";
import { Duplex } from "node:stream";
import { http2StreamOf } from "./departure.js";

/** How long, and for how many bytes, a client may go on sending after the reply has gone out. */
const LINGER_MILLISECONDS = 1000;
const LINGER_BYTES = 4_194_304;

/** A longer reply may wait in the system's buffers for a slow reader, who is given this much time. */
const SHORT_REPLY_BYTES = 65_536;
const LONG_LINGER_MILLISECONDS = 30_000;

/** The requests that frameworks make for tests have no connection to close. */
function isStillComing(message: IncomingMessage): boolean {
  if (message.complete || message.destroyed) return false;
  return message.socket instanceof Duplex || !!http2StreamOf(message);
}

/** Calls back when the time is up, unless the request's body ends or its connection closes first. */
function unlessOver(message: IncomingMessage, milliseconds: number, callback: () => void): void {
  if (!isStillComing(message)) return;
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
 * Ends a reply with its bytes. After `Connection: close`, Node drops the connection as soon as the
 * reply ends, and an upload that is still coming would then reset it before a long reply is read.
 */
export function endWith(
  bytes: Uint8Array,
  message: IncomingMessage,
  response: ServerResponse,
): void {
  const mayBeReset =
    bytes.length > SHORT_REPLY_BYTES &&
    response.shouldKeepAlive === false &&
    isStillComing(message);
  if (!mayBeReset) return void response.end(bytes);
  const end = (): unknown => response.end();
  message.once("end", end);
  response.write(bytes, () => unlessOver(message, LONG_LINGER_MILLISECONDS, end));
}

function linger(message: IncomingMessage): void {
  const stream = http2StreamOf(message);
  const { socket } = message;
  if (!stream && socket.bytesWritten > SHORT_REPLY_BYTES) {
    unlessOver(message, LINGER_MILLISECONDS, () => socket.end());
    return unlessOver(message, LONG_LINGER_MILLISECONDS, () => socket.destroy());
  }
  unlessOver(message, LINGER_MILLISECONDS, () => (stream ? stream.close() : socket.destroy()));
  let dropped = 0;
  message.on("data", (chunk: Uint8Array) => {
    dropped += chunk.length;
    if (dropped > LINGER_BYTES) message.pause();
  });
}

/**
 * Throws away the rest of a body, and hangs up if it goes on for long after the reply has gone out.
 * Hanging up at once would reset the connection, and the client might lose the reply.
 */
export function dropUnread(message: IncomingMessage, response: ServerResponse): void {
  message.resume();
  if (!isStillComing(message)) return;
  const reply = http2StreamOf(message) ?? response;
  if (reply.writableFinished) linger(message);
  else reply.once("finish", () => isStillComing(message) && linger(message));
}
