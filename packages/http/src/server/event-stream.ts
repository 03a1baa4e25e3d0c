import { stringify } from "@twoway/json";
import { asCodec, describeValue, quote, type AnyField, type Options } from "@twoway/core/internal";
import type { Body } from "../contract/body.js";
import { createPacer } from "./pacer.js";
import { problemText } from "./refusal.js";
import { endIteration } from "./release.js";
import type { ReplySettings } from "./reply-settings.js";

const COMMENT = ":\n\n";
/** Timers treat a longer delay as no delay. */
const MAX_DELAY = 0x7fffffff;

function frame(body: Body & { format: "events" }, item: unknown, options: Options): string {
  const { event, data, id } = body.named
    ? ((item ?? {}) as { event: string; data: unknown; id?: string })
    : { event: undefined, data: item, id: undefined };
  const codec = body.named ? body.named.get(event as string) : body.codec;
  if (!codec) {
    const names = [...(body.named?.keys() ?? [])].map(quote).join(", ");
    throw new TypeError(`expected an event named one of ${names}, got ${describeValue(event)}`);
  }
  // JSON with no indent has no line break, so the data is one line whatever the event holds.
  const text = stringify(asCodec<AnyField>(codec), data, options);
  if (text === body.end)
    throw new TypeError("an event is written as the text that ends the stream");
  const lines = `${event === undefined ? "" : `event: ${event}\n`}data: ${text}\n\n`;
  const ownId = body.id ? body.id(item as never) : id;
  if (ownId === undefined) return lines;
  if (/[\0\r\n]/.test(ownId)) throw new TypeError("an event's id holds no line break and no NUL");
  return `id: ${ownId}\n${lines}`;
}

/**
 * A stream of server-sent events. The next event is pulled from `events` only when the reader wants
 * more. Iteration is ended when the reader cancels, the signal aborts or an event fails to encode.
 */
export function eventStream(
  body: Body & { format: "events" },
  events: AsyncIterable<unknown>,
  { options, signal: signalOf, keepAlive, report }: ReplySettings,
): ReadableStream<Uint8Array> {
  const signal = signalOf();
  const delay = Math.min(keepAlive, MAX_DELAY);
  const iterator = events[Symbol.asyncIterator]();
  const encoder = new TextEncoder();
  const pace = createPacer();
  let controller: ReadableStreamDefaultController<Uint8Array>;
  let timer: ReturnType<typeof setInterval> | undefined;
  let open = true;
  /**
   * Whether the reader is waiting for a chunk. Keep-alive comments must not pile up for a slow one.
   */
  let readerWaiting = false;
  let pumping = false;

  function send(text: string): void {
    readerWaiting = false;
    controller.enqueue(encoder.encode(text));
  }

  /** An iterator that waits on the signal throws when it aborts, which is not a failure. */
  function reportUnlessAborted(error: unknown): void {
    if (signal.aborted && error === signal.reason) return;
    const { name, code } = (error ?? {}) as { name?: unknown; code?: unknown };
    // A Node stream throws ERR_STREAM_PREMATURE_CLOSE when it is ended during a read.
    if (open || (name !== "AbortError" && code !== "ERR_STREAM_PREMATURE_CLOSE"))
      void report(error);
  }

  function stop(): void {
    if (!open) return;
    open = false;
    clearInterval(timer);
    signal.removeEventListener("abort", cutOff);
    // Not awaited, because a generator that is waiting ends only when it next yields.
    endIteration(events, iterator).catch(reportUnlessAborted);
  }

  function close(last: string | undefined): void {
    if (!open) return;
    if (last) send(last);
    controller.close();
    stop();
  }

  /**
   * The status has already been sent, so an error event tells the client that the stream failed.
   */
  function cutOff(): void {
    close(`event: error\ndata: ${problemText(500)}\n\n`);
  }

  async function pump(): Promise<void> {
    pumping = true;
    try {
      while (open && readerWaiting) {
        const pause = pace();
        if (pause) {
          await pause;
          continue;
        }
        const next = await iterator.next();
        if (next.done) close(body.end && `data: ${body.end}\n\n`);
        else if (open) send(frame(body, next.value, options));
      }
    } catch (error) {
      reportUnlessAborted(error);
      cutOff();
    }
    pumping = false;
  }

  return new ReadableStream<Uint8Array>(
    {
      start(given) {
        controller = given;
        if (signal.aborted) return cutOff();
        signal.addEventListener("abort", cutOff);
        // Many hosts hold the headers back until there is a first chunk.
        send(COMMENT);
      },
      pull() {
        readerWaiting = true;
        if (delay > 0 && open) timer ??= setInterval(() => readerWaiting && send(COMMENT), delay);
        if (!pumping) void pump();
      },
      cancel: stop,
    },
    { highWaterMark: 0 },
  );
}
