import { discard } from "../wire/bytes.js";
import { cutOff } from "./exchange.js";
import { createPacer } from "./pacer.js";
import type { ReplySettings } from "./reply-settings.js";

/**
 * Passes on the bytes of `stream`, reading only on demand. If the stream fails, or does not have
 * the `length` that the reply's headers state, the error is reported and the reply is cut off.
 */
export function rawStream(
  stream: ReadableStream<Uint8Array>,
  length: number | undefined,
  { report }: ReplySettings,
): ReadableStream<Uint8Array> {
  const reader = stream.getReader();
  const pace = createPacer();
  let sent = 0;
  let cancelled = false;

  /** `undefined` at the end. */
  async function next(): Promise<Uint8Array | undefined> {
    await pace();
    const { done, value } = await reader.read();
    if (cancelled) return undefined;
    if (!done && !ArrayBuffer.isView(value)) {
      throw new TypeError("each chunk of a raw stream is a Uint8Array");
    }
    sent += value?.byteLength ?? 0;
    if (length !== undefined && (done ? sent !== length : sent > length)) {
      throw new TypeError(
        `expected a body of ${length} bytes, as content-length says, got ${done ? sent : "more"}`,
      );
    }
    return value;
  }

  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          const chunk = await next();
          if (chunk) controller.enqueue(chunk);
          else if (!cancelled) controller.close();
        } catch (error) {
          discard(reader);
          void report(error);
          controller.error(cutOff());
        }
      },
      cancel() {
        cancelled = true;
        discard(reader);
      },
    },
    { highWaterMark: 0 },
  );
}
