import { stringify } from "@twoway/json";
import { asCodec, type AnyField, type Options } from "@twoway/core/internal";
import type { Body } from "../contract/body.js";
import { createPacer } from "./pacer.js";
import { problemText } from "./refusal.js";
import { endSource } from "./release.js";
import type { ReplySettings } from "./reply-settings.js";

const COMMENT = ":\n\n";
/** A timer takes a longer delay for no delay at all. */
const LONGEST_DELAY = 0x7fffffff;

function frame(body: Body & { format: "events" }, event: unknown, options: Options): string {
  // JSON with no indent has no line break, so the data is one line whatever the event holds.
  const text = stringify(asCodec<AnyField>(body.codec), event, options);
  if (text === body.end)
    throw new TypeError("an event is written as the text that ends the stream");
  const data = `data: ${text}\n\n`;
  if (!body.id) return data;
  const id = body.id(event as never);
  if (/[\0\r\n]/.test(id)) throw new TypeError("an event's id holds no line break and no NUL");
  return `id: ${id}\n${data}`;
}

/**
 * Server-sent events. The source is asked for one only when the reader wants more, and is ended
 * when the reader cancels, the signal aborts or an event does not fit.
 */
export function eventStream(
  body: Body & { format: "events" },
  source: AsyncIterable<unknown>,
  { options, signal: signalOf, keepAlive, report }: ReplySettings,
): ReadableStream<Uint8Array> {
  const signal = signalOf();
  const delay = Math.min(keepAlive, LONGEST_DELAY);
  const iterator = source[Symbol.asyncIterator]();
  const encoder = new TextEncoder();
  const pace = createPacer();
  let controller: ReadableStreamDefaultController<Uint8Array>;
  let timer: ReturnType<typeof setInterval> | undefined;
  let open = true;
  /** The reader has asked, and has had nothing since. Comments must not pile up for a slow one. */
  let wanted = false;
  let asking = false;

  function send(text: string): void {
    wanted = false;
    controller.enqueue(encoder.encode(text));
  }

  /** A source that waits on the signal throws when it aborts, which is no fault. */
  function reportUnlessAborted(error: unknown): void {
    if (signal.aborted && error === signal.reason) return;
    const { name, code } = (error ?? {}) as { name?: unknown; code?: unknown };
    // The second is what a Node stream throws when it is ended during a read.
    if (open || (name !== "AbortError" && code !== "ERR_STREAM_PREMATURE_CLOSE"))
      void report(error);
  }

  function stop(): void {
    if (!open) return;
    open = false;
    clearInterval(timer);
    signal.removeEventListener("abort", cutOff);
    // A generator that is waiting ends only when it next yields, so this is not waited for.
    endSource(source, iterator).catch(reportUnlessAborted);
  }

  function close(last: string | undefined): void {
    if (!open) return;
    if (last) send(last);
    controller.close();
    stop();
  }

  /** The status has gone out, so this is how a client learns that the end is no clean one. */
  function cutOff(): void {
    close(`event: error\ndata: ${problemText(500)}\n\n`);
  }

  async function ask(): Promise<void> {
    asking = true;
    try {
      while (open && wanted) {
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
    asking = false;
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
        wanted = true;
        if (delay > 0 && open) timer ??= setInterval(() => wanted && send(COMMENT), delay);
        if (!asking) void ask();
      },
      cancel: stop,
    },
    { highWaterMark: 0 },
  );
}
