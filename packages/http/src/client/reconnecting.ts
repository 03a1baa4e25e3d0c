import { CodecError, describeValue } from "@twoway/core/internal";
import { throwIfAborted } from "./abort.js";
import { PROGRESS, type Progress } from "./read-events.js";
import type { Call, CallOptions, SuccessBody } from "./types.js";

/** Options for `reconnecting`. */
export interface ReconnectOptions {
  /** The milliseconds before an attempt, unless the server has sent `retry`. Default: 1,000. */
  readonly delay?: number | undefined;
  /** The delay doubles after each failed attempt, up to this. Default: 30,000. */
  readonly maxDelay?: number | undefined;
  /** How many attempts in a row may fail before the last error is thrown. Default: no limit. */
  readonly maxAttempts?: number | undefined;
  /** Treats a failure of the first call like that of a later one. By default it is thrown. */
  readonly retryFirstCall?: boolean | undefined;
  /** Called when the connection is lost, and when an attempt fails. A clean end has no error. */
  readonly onDisconnect?: ((error: unknown) => void) | undefined;
  /** Called when the server has answered again. */
  readonly onReconnect?: (() => void) | undefined;
}

type EventOf<Body> = Body extends AsyncIterable<infer Event> ? Event : never;

type Events = AsyncIterableIterator<unknown> & { readonly [PROGRESS]?: Progress };

/** The statuses that a proxy or a busy server gives for a while. */
const TEMPORARY = [408, 429, 502, 503, 504];
/** A longer timeout overflows, and fires at once. */
const MAX_TIMEOUT = 0x7fff_ffff;

const statusOf = (error: unknown): number | undefined =>
  (error as { status?: number } | undefined)?.status;

function isTemporary(error: unknown): boolean {
  const status = statusOf(error);
  return status === undefined ? !(error instanceof CodecError) : TEMPORARY.includes(status);
}

/** Resolves when the time is up, or as soon as the signal aborts. */
function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", finish);
      resolve();
    };
    const timer = setTimeout(finish, signal.aborted ? 0 : Math.min(milliseconds, MAX_TIMEOUT));
    signal.addEventListener("abort", finish);
  });
}

/**
 * The events of a route, across lost connections. Like an `EventSource`, it calls the route again
 * with the last id as `Last-Event-ID`, until the server sends its `end` marker or answers 204.
 *
 * @example
 * for await (const order of reconnecting(client.orders.watch, { signal })) show(order);
 */
export function reconnecting<Input, R>(
  call: Call<Input, R>,
  input: NoInfer<Input>,
  options?: ReconnectOptions,
): AsyncIterableIterator<EventOf<SuccessBody<R>>>;
export function reconnecting(
  call: { orThrow(input: CallOptions): Promise<unknown> },
  input: CallOptions = {},
  options: ReconnectOptions = {},
): AsyncIterableIterator<unknown> {
  const { delay = 1000, maxDelay = 30_000, maxAttempts = Infinity } = options;
  for (const [name, value] of Object.entries({ delay, maxDelay, maxAttempts })) {
    if (typeof value === "number" && value >= 0) continue;
    throw new TypeError(
      `reconnecting: expected ${name} to be a number, got ${describeValue(value)}`,
    );
  }
  const controller = new AbortController();
  const { signal } = controller;
  const forward = (): void => controller.abort(input.signal?.reason);
  let { lastEventId } = input;
  let retry = delay;
  let closed = false;

  /** Gives `undefined` for a 204, whether or not the route declares one. */
  async function connect(): Promise<Events | undefined> {
    const body = await call.orThrow({ ...input, lastEventId, signal }).catch((error: unknown) => {
      if (statusOf(error) !== 204) throw error;
    });
    if (body === undefined || (body as Events | null)?.[PROGRESS])
      return body as Events | undefined;
    throw new TypeError("reconnecting: the route did not answer with events");
  }

  /** `cause` is the error that ended the last connection, if any. */
  async function reconnect(cause: unknown): Promise<Events | undefined> {
    for (let failures = 0, error = cause; ; failures++) {
      throwIfAborted(signal);
      if (failures >= maxAttempts) {
        if (error === undefined) return undefined;
        throw error;
      }
      options.onDisconnect?.(error);
      // Even after `retry: 0`, a server that is down is not called in a tight loop.
      const backOff = failures && Math.min(Math.max(retry, 1) * 2 ** failures, maxDelay);
      await wait(Math.max(retry, backOff), signal);
      try {
        return await connect();
      } catch (thrown) {
        if (!isTemporary(thrown)) throw thrown;
        error = thrown;
      }
    }
  }

  async function connectFirst(): Promise<Events | undefined> {
    try {
      return await connect();
    } catch (error) {
      if (!options.retryFirstCall || !isTemporary(error)) throw error;
      const events = await reconnect(error);
      if (events) options.onReconnect?.();
      return events;
    }
  }

  async function* readAll(): AsyncGenerator<unknown, undefined> {
    throwIfAborted(input.signal);
    input.signal?.addEventListener("abort", forward);
    try {
      for (let events = await connectFirst(); events;) {
        const progress = events[PROGRESS] as Progress;
        let cause: unknown;
        try {
          yield* events;
        } catch (error) {
          if (!progress.isInterrupted) throw error;
          cause = error;
        }
        if (!progress.isInterrupted) return;
        lastEventId = progress.lastId ?? lastEventId;
        retry = progress.parser.retry ?? retry;
        events = await reconnect(cause);
        if (events) options.onReconnect?.();
      }
    } catch (error) {
      if (!closed) throw error;
    } finally {
      input.signal?.removeEventListener("abort", forward);
      controller.abort();
    }
  }

  const generator = readAll();
  const iterator: AsyncIterableIterator<unknown> = {
    next: () => generator.next(),
    // A generator's own `return` would wait for a pending read or delay.
    return() {
      closed = true;
      controller.abort();
      return generator.return(undefined);
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}
