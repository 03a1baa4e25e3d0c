import { asCodec, DEFAULT_MAX_ISSUES, never, quote, skippedEvents } from "@twoway/core/internal";
import type { AnyField, Issue, Options } from "@twoway/core/internal";
import { parseAsync } from "@twoway/json/internal";
import { DEFAULT_MAX_BYTES, detach } from "@twoway/parser/internal";
import type { Body } from "../contract/body.js";
import { discard, type ChunkReader } from "../wire/bytes.js";
import { throwIfAborted } from "./abort.js";
import { EventParser } from "./event-parser.js";

export interface EventReadSettings {
  readonly options: Options;
  readonly signal: AbortSignal;
  /** Aborts the request, so that the server stops sending. */
  readonly disconnect: () => void;
  readonly failure: (reason: string, text: string, issues?: Issue[]) => Error;
  /** The reply's `warnings` array, which grows as events are read. */
  readonly warnings: Issue[];
  /** Adds to the reply's `moreWarnings`. */
  readonly countMore: (count: number) => void;
}

/** The key of a stream's `Progress`. It is a registered symbol, so both module formats share it. */
export const PROGRESS: unique symbol = /*#__PURE__*/ Symbol.for("twoway.progress");

/** How far a stream has been read, for `reconnecting`. */
export interface Progress {
  readonly parser: { readonly retry: number | undefined };
  /** The id of the last whole event that had one. */
  lastId?: string;
  /** The connection ended or failed, and neither the `end` marker nor a fault had come before. */
  isInterrupted?: boolean;
}

/** The decoded events of a stream. The stream is read only as fast as they are consumed. */
export function readEvents(
  { codec, named, end, requireEnd = true }: Body & { format: "events" },
  reader: ChunkReader,
  { options, signal, disconnect, failure, warnings, countMore }: EventReadSettings,
): AsyncIterableIterator<unknown> {
  const warningsLeft = (): number => (options.maxIssues ?? DEFAULT_MAX_ISSUES) - warnings.length;
  const skippedNames = new Set<string>();
  const parser = new EventParser(options.maxBytes ?? DEFAULT_MAX_BYTES, (reason) =>
    failure(reason, ""),
  );
  const progress: Progress = { parser };
  let closed = false;

  function stop(): void {
    signal.removeEventListener("abort", stop);
    discard(reader);
    disconnect();
  }

  /** One warning for each name, so that a server's pings do not crowd out other warnings. */
  function warnOfSkipped(name: string, issue: Issue): void {
    const shown = quote(name);
    if (skippedNames.has(shown)) return;
    if (warningsLeft() <= 0) return countMore(1);
    skippedNames.add(shown);
    warnings.push(skippedEvents(detach(name), issue));
  }

  function checkEnd(): void {
    const unfinished = parser.finish();
    progress.isInterrupted = !unfinished || unfinished.data !== end;
    // Some servers leave out the blank line after the `end` marker. The stream is still complete.
    if (unfinished && unfinished.data !== end) {
      throw failure("its stream was cut off inside an event", unfinished.data);
    }
    if (!unfinished && end !== undefined && requireEnd) {
      throw failure(`its stream was cut off before ${quote(end)}`, "");
    }
  }

  async function* decodeAll(): AsyncGenerator<unknown, undefined> {
    try {
      for (;;) {
        const next = await reader.read().catch((error: unknown) => {
          progress.isInterrupted = true;
          throw error;
        });
        if (closed) return;
        throwIfAborted(signal);
        if (next.done) return void checkEnd();
        for (const { name, data, id } of parser.feed(next.value)) {
          if (id !== undefined) progress.lastId = id;
          if (name === "error") throw failure("the server failed during its events", data);
          if (data === end) return;
          // Servers send such events to keep the connection open, or to hand out an id.
          if (!data) continue;
          const own = named ? named.get(name) : codec;
          const result = await parseAsync(own ? asCodec<AnyField>(own) : never, data, options);
          if (result.ok) {
            for (const warning of result.warnings ?? []) {
              if (warningsLeft() > 0) warnings.push(warning);
              else countMore(1);
            }
            if (result.moreWarnings) countMore(result.moreWarnings);
            yield named
              ? { event: name, data: result.value, ...(id !== undefined && { id: detach(id) }) }
              : result.value;
            throwIfAborted(signal);
          } else if (
            (named ? own : name === "message") ||
            result.issues.some(({ code }) => code === "limit")
          ) {
            throw failure("an event does not fit", data, result.issues);
          } else warnOfSkipped(name, result.issues[0] as Issue);
        }
      }
    } finally {
      stop();
    }
  }

  signal.addEventListener("abort", stop);
  const generator = decodeAll();
  const iterator: AsyncIterableIterator<unknown> = {
    next: () => generator.next(),
    // A generator's own `return` would wait for a pending read, and do nothing before the first.
    return() {
      closed = true;
      stop();
      return generator.return(undefined);
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return Object.assign(iterator, { [PROGRESS]: progress });
}
