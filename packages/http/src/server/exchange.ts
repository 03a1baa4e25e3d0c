// Requests and replies without Fetch objects. Creating a `Request` and a `Response` costs more than
// decoding most bodies, so a host that does not supply them, such as Node, uses these types.
import type { Bytes, ChunkReader, ReadResult } from "../wire/bytes.js";
import type { HeaderList } from "../wire/headers.js";

export interface Incoming {
  readonly method: string;
  readonly url: URL;
  /** The arguments that the host gave after the request. */
  readonly host?: readonly unknown[];
  /** The name is in lower case. Repeats are joined, as `Headers` joins them. */
  header(name: string): string | null;
  /** Each name once, with what `header` gives for it. */
  headers(): HeaderList;
  /** Called at most once. It rejects with `bodyConsumed()` where something else has read the body. */
  read(limit: number): Promise<ReadResult>;
  /** In place of `read`: the body as it arrives. It throws where `read` would reject. */
  chunks(): ChunkReader;
  /** Returns the same `Request` each time. It may be created on the first call. */
  request(): Request;
  /** Whether the client has gone away. */
  gone(): boolean;
}

export interface Outgoing {
  readonly status: number;
  readonly headers: HeaderList;
  readonly body: Bytes | ReadableStream<Uint8Array> | null;
}

/** Answers a request, and never rejects. A `Response` comes only from `context` or `onError`. */
export type Exchange = (incoming: Incoming) => Promise<Outgoing | Response>;

/**
 * The key of a handler's `Exchange`. It is a registered symbol, so both module formats share it.
 */
export const EXCHANGE: unique symbol = /*#__PURE__*/ Symbol.for("twoway.exchange");

/** The key under which a `Request` keeps its host's arguments, for a handler that is wrapped. */
export const HOST: unique symbol = /*#__PURE__*/ Symbol.for("twoway.host");

export function bodyConsumed(): Error {
  return new Error(
    "the request's body was read before the handler could read it: mount the handler before any " +
      "body parser, such as express.json(), and in context use rawBody()",
  );
}

const CUT_OFF = "ReplyCutOff";

/** The error that a reply's stream fails with. It has no details: the cause goes to `onError`. */
export function cutOff(): Error {
  return Object.assign(new Error("the server failed during its reply"), { name: CUT_OFF });
}

export const isCutOff = (error: unknown): boolean => (error as Error | undefined)?.name === CUT_OFF;

export function isResponse(value: unknown): value is Response {
  // On Node, the first use of the name `Response` loads all of `fetch`, which takes about 7 MB.
  if (typeof (value as Partial<Response> | undefined)?.arrayBuffer !== "function") return false;
  // Some hosts replace the global `Response`, so `instanceof` can miss the original's instances.
  return (
    value instanceof Response ||
    (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag] === "Response"
  );
}

/** Headers that several layers each add to. */
const CUMULATIVE = /^(set-cookie|vary|link|server-timing|access-control-expose-headers)$/;

/** A reply with more headers. Each replaces the reply's own of that name, unless it is cumulative. */
export function withHeaderList(reply: Outgoing | Response, added: HeaderList): Outgoing | Response {
  // A `Response` with a lower status, such as that of a WebSocket, cannot be copied.
  if (!added.length || reply.status < 200) return reply;
  const stays = ([name]: [string, string]): boolean =>
    CUMULATIVE.test(name) || !added.some(([other]) => other === name);
  const headers = [...reply.headers].filter(stays).concat(added);
  if (!isResponse(reply)) return { ...reply, headers };
  // The original may be immutable or shared. Its `url` tells whether `fetch` has decoded its body.
  const { body, status, statusText, url } = reply;
  const copy = new Response(body, { status, statusText, headers });
  return url ? Object.defineProperty(copy, "url", { value: url }) : copy;
}
