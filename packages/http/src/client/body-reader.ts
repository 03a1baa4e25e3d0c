import { isAsyncIterable, isStream, type ChunkReader } from "../wire/bytes.js";

/**
 * A reader for the body that any `fetch` gives. node-fetch has a Node stream there. React Native's
 * has no `body` at all, and hands the bytes over only when all have come.
 */
export function bodyReaderOf(response: Response): ChunkReader {
  const body: unknown = response.body;
  if (isStream(body)) return body.getReader();
  if (isAsyncIterable(body)) {
    const chunks = (body as AsyncIterable<Uint8Array>)[Symbol.asyncIterator]();
    return {
      read: () => chunks.next(),
      cancel: async () => void (body as { destroy?(): void }).destroy?.(),
    };
  }
  let done = body === null;
  return {
    async read() {
      if (done) return { done };
      done = true;
      return { value: new Uint8Array(await response.arrayBuffer()) };
    },
    cancel: async () => void (done = true),
  };
}
