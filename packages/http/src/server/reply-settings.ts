import type { Options } from "@twoway/core/internal";

/** What writing one reply needs of its handler and its request. */
export interface ReplySettings {
  readonly options: Options;
  readonly keepAlive: number;
  /** The request is `HEAD`, so only the headers go out. */
  readonly headersOnly: boolean;
  /** The request's. Asking for it makes the `Request`, which most replies can do without. */
  readonly signal: () => AbortSignal;
  /** Hands `onError` a failure that comes after the status has gone out. It never rejects. */
  readonly report: (error: unknown) => Promise<void>;
}
