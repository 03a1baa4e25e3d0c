import type { IncomingMessage, ServerResponse } from "node:http";
import { EXCHANGE, isCutOff, refuse, type Exchange } from "@twoway/http/internal";
import { NodeIncoming, urlOf } from "./incoming.js";
import { dropUnread, send } from "./send.js";

/** What `http.createServer` and Express take. Its promise never rejects. */
export type NodeListener = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

function exchangeOf(handler: (request: Request) => Response | Promise<Response>): Exchange {
  return async (incoming) =>
    // A `Request` cannot have this method.
    incoming.method === "TRACE" ? refuse(501) : handler(incoming.request());
}

/**
 * Serves a Fetch function on `node:http`, or in a framework built on it. One that comes straight
 * from `createHandler` is served with no `Request` or `Response` in between, which is much faster.
 */
export function toNodeListener(
  handler: (request: Request) => Response | Promise<Response>,
): NodeListener {
  if (typeof handler !== "function") throw new TypeError("toNodeListener: expected a function");
  const exchange = (handler as { [EXCHANGE]?: Exchange })[EXCHANGE] ?? exchangeOf(handler);
  return async (message, response) => {
    try {
      const url = urlOf(message);
      const outgoing = url
        ? await exchange(new NodeIncoming(message, response, url))
        : refuse(400, "The request's target and host make no URL.");
      await send(outgoing, response);
    } catch (error) {
      if (!message.socket.destroyed && !isCutOff(error)) console.error("The reply failed:", error);
      // A reply that has begun is cut off, so that the client cannot take it for a whole one.
      if (response.headersSent) return void response.destroy();
      for (const name of response.getHeaderNames()) response.removeHeader(name);
      await send(refuse(500), response);
    }
    dropUnread(message);
  };
}
