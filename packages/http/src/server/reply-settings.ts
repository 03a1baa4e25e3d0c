import type { Options } from "@twoway/core/internal";

/** What `writeReply` needs from the handler and the request. */
export interface ReplySettings {
  readonly options: Options;
  readonly keepAlive: number;
  /** The request is `HEAD`, so only the headers go out. */
  readonly headersOnly: boolean;
  /**
   * The request's signal. It is a function because it creates the `Request`, which few replies
   * need.
   */
  readonly signal: () => AbortSignal;
  /** Passes `onError` a failure that happens after the status has been sent. It never rejects. */
  readonly report: (error: unknown) => Promise<void>;
}
