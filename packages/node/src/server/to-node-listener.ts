import type { IncomingMessage, ServerResponse } from "node:http";
import { EXCHANGE, HOST, isCutOff, refuse, type Exchange } from "@twoway/http/internal";
import { DisconnectWatcher } from "./disconnect-watcher.js";
import { NodeIncoming, urlOf } from "./incoming.js";
import { cutOff, send } from "./send.js";
import { dropUnread } from "./unread-body.js";

/** What `http.createServer` and Express take. Its promise never rejects. */
export type NodeListener = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

function exchangeOf(handler: (request: Request) => Response | Promise<Response>): Exchange {
  return async (incoming) => {
    // A `Request` cannot have this method.
    if (incoming.method === "TRACE") return refuse(501);
    // Other Fetch functions give further arguments a meaning of their own, so none is passed.
    return handler(Object.assign(incoming.request(), { [HOST]: incoming.host }));
  };
}

/**
 * Serves a Fetch function on `node:http`, or in a framework built on it. One that comes straight
 * from `createHandler` is served with no `Request` or `Response` in between, which is much faster.
 *
 * @example
 * createServer(toNodeListener(handler)).listen(3000);
 */
export function toNodeListener(
  handler: (request: Request) => Response | Promise<Response>,
): NodeListener {
  if (typeof handler !== "function") throw new TypeError("toNodeListener: expected a function");
  const exchange = (handler as { [EXCHANGE]?: Exchange })[EXCHANGE] ?? exchangeOf(handler);
  return async (message, response) => {
    const client = new DisconnectWatcher(message, response);
    const transaction = { message, response, client };
    try {
      const url = urlOf(message);
      const outgoing = url
        ? await exchange(new NodeIncoming(message, client, url, [message, response]))
        : refuse(400, "The request's target and host make no URL.");
      await send(outgoing, transaction);
    } catch (error) {
      if (client.gone) return;
      if (!isCutOff(error)) console.error("The reply failed:", error);
      // Middleware may have answered already, as one does for a timeout.
      if (response.writableEnded) return dropUnread(message, response);
      if (response.headersSent) return cutOff(transaction);
      for (const name of response.getHeaderNames()) response.removeHeader(name);
      await send(refuse(500), transaction);
    }
    dropUnread(message, response);
  };
}
