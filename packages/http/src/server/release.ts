import { discard, isAsyncIterable, isStream } from "../wire/bytes.js";

/** Ends a source of events. A Node stream's iterator does nothing for that before its first item. */
export async function endSource(source: object, iterator: AsyncIterator<unknown>): Promise<void> {
  const { pipe, destroy } = source as { pipe?: unknown; destroy?: unknown };
  const ended = iterator.return?.();
  if (typeof pipe === "function" && typeof destroy === "function") destroy.call(source);
  await ended;
}

/** Lets go of a body that will not be sent, so that the file or connection behind it is closed. */
export async function release(body: unknown): Promise<void> {
  if (isStream(body)) discard(body);
  else if (isAsyncIterable(body)) await endSource(body, body[Symbol.asyncIterator]());
}
