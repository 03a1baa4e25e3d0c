// Converts a `Request` to an `Incoming`, and an `Outgoing` to a `Response`.
import { bodyReaderOf } from "../wire/body-reader.js";
import { readUpTo } from "../wire/bytes.js";
import { bodyConsumed, HOST, isResponse, type Incoming, type Outgoing } from "./exchange.js";

export function fromRequest(request: Request, host: readonly unknown[] = []): Incoming {
  const isConsumed = (): boolean => request.bodyUsed || !!request.body?.locked;
  return {
    host: host.length ? host : ((request as { [HOST]?: unknown[] })[HOST] ?? host),
    method: request.method,
    url: new URL(request.url),
    header: (name) => request.headers.get(name),
    headers: () => [...request.headers],
    read: (limit) =>
      isConsumed() ? Promise.reject(bodyConsumed()) : readUpTo(bodyReaderOf(request), limit),
    chunks() {
      if (isConsumed()) throw bodyConsumed();
      return bodyReaderOf(request);
    },
    request: () => request,
    gone: () => request.signal.aborted,
  };
}

export function toResponse(outgoing: Outgoing | Response): Response {
  if (isResponse(outgoing)) return outgoing;
  return new Response(outgoing.body, { status: outgoing.status, headers: outgoing.headers });
}
