import type { AnyField, Issue, Options } from "@twoway/core/internal";
import { parseAsync } from "@twoway/json/internal";
import { DEFAULT_MAX_BYTES } from "@twoway/parser/internal";
import { createParser, type EventSourceMessage } from "eventsource-parser";
import { discard } from "../wire/bytes.js";

export interface EventReading {
  readonly options: Options;
  readonly signal: AbortSignal;
  /** Tells the server that no more is wanted. */
  readonly hangUp: () => void;
  readonly failure: (reason: string, text: string, issues?: Issue[]) => Error;
  readonly warn: (warnings: Issue[]) => void;
}

/** The events of a stream, decoded. It reads only as fast as it is asked. */
export function readEvents(
  codec: AnyField,
  stream: ReadableStream<Uint8Array> | null,
  { options, signal, hangUp, failure, warn }: EventReading,
): AsyncIterableIterator<unknown> {
  const reader = stream?.getReader();
  let left = false;

  function stop(): void {
    signal.removeEventListener("abort", stop);
    discard(reader);
    hangUp();
  }

  async function* decodeAll(): AsyncGenerator<unknown, undefined> {
    const limit = options.maxBytes ?? DEFAULT_MAX_BYTES;
    const decoder = new TextDecoder("utf-8", { fatal: true });
    const messages: EventSourceMessage[] = [];
    let overflow = false;
    const parser = createParser({
      maxBufferSize: limit,
      onEvent: (message) => messages.push(message),
      onError: ({ type }) => (overflow ||= type === "max-buffer-size-exceeded"),
    });
    try {
      while (reader) {
        const { done, value } = await reader.read();
        if (left) return;
        signal.throwIfAborted();
        if (done) return;
        try {
          parser.feed(decoder.decode(value, { stream: true }));
        } catch {
          throw failure("its events are not UTF-8", "");
        }
        for (const { event = "message", data } of messages.splice(0)) {
          if (event === "error") throw failure("the server failed during its events", data);
          // As for an `EventSource`, an event with a name of its own is for other listeners.
          if (event !== "message") continue;
          const result = await parseAsync(codec, data, options);
          if (!result.ok) throw failure("an event does not fit", data, result.issues);
          if (result.warnings) warn(result.warnings);
          yield result.value;
          signal.throwIfAborted();
        }
        if (overflow) throw failure(`an event is larger than maxBytes (${limit})`, "");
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
      left = true;
      stop();
      return generator.return(undefined);
    },
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}
