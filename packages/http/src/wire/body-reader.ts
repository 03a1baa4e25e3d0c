import { isAsyncIterable, isStream, type ChunkReader } from "./bytes.js";

/**
 * A reader for the body of any request or reply. node-fetch has a Node stream there. Firefox's requests
 * and React Native's messages have no `body` at all, and hand the bytes over only when all have come.
 */
export function bodyReaderOf(message: Request | Response): ChunkReader {
  const body: unknown = message.body;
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
      return { value: new Uint8Array(await message.arrayBuffer()) };
    },
    cancel: async () => void (done = true),
  };
}
