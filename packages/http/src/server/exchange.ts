// A request and a reply with no Fetch objects in them. Making a `Request` and a `Response` costs
// more than decoding most bodies, so a host that has neither, such as Node, talks in these.
import type { Bytes, Read } from "../wire/bytes.js";
import type { HeaderList } from "../wire/headers.js";

export interface Incoming {
  readonly method: string;
  readonly url: URL;
  /** The name is in lower case. Repeats are joined, as `Headers` joins them. */
  header(name: string): string | null;
  /** Each name once, with what `header` gives for it. */
  headers(): HeaderList;
  /** Called at most once. It rejects with `bodyConsumed()` where something else has read the body. */
  read(limit: number): Promise<Read>;
  /** Always the same one, which may be made late. */
  request(): Request;
  /** Whether the client has gone away. */
  gone(): boolean;
}

export interface Outgoing {
  readonly status: number;
  readonly headers: HeaderList;
  readonly body: Bytes | ReadableStream<Uint8Array> | null;
}

/** It never rejects. A `Response` is one that `context` or `onError` gave. */
export type Exchange = (incoming: Incoming) => Promise<Outgoing | Response>;

/** Where a handler keeps its `Exchange`. It is registered, so both module formats find it. */
export const EXCHANGE: unique symbol = /*#__PURE__*/ Symbol.for("twoway.exchange");

export function bodyConsumed(): Error {
  return new Error(
    "the request's body was read before the handler could read it: mount the handler before any " +
      "body parser, such as express.json(), and in context use rawBody()",
  );
}

const CUT_OFF = "ReplyCutOff";

/** What a reply's stream fails with. It reveals nothing: `onError` has been given the cause. */
export function cutOff(): Error {
  return Object.assign(new Error("the server failed during its reply"), { name: CUT_OFF });
}

export const isCutOff = (error: unknown): boolean => (error as Error | undefined)?.name === CUT_OFF;

export function isResponse(value: unknown): value is Response {
  // Some hosts replace the global class, so an object may be of the other one.
  return (
    value instanceof Response ||
    (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag] === "Response"
  );
}
