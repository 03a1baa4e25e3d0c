import { discard, isAsyncIterable, isStream } from "../wire/bytes.js";

/**
 * Ends an iteration early. A Node stream is also destroyed, because its iterator's `return` does
 * nothing before the first item.
 */
export async function endIteration(
  iterable: object,
  iterator: AsyncIterator<unknown>,
): Promise<void> {
  const { pipe, destroy } = iterable as { pipe?: unknown; destroy?: unknown };
  const ended = iterator.return?.();
  if (typeof pipe === "function" && typeof destroy === "function") destroy.call(iterable);
  await ended;
}

/** Cancels a body that will not be sent, so that the file or connection behind it is closed. */
export async function release(body: unknown): Promise<void> {
  if (isStream(body)) discard(body);
  else if (isAsyncIterable(body)) await endIteration(body, body[Symbol.asyncIterator]());
}
