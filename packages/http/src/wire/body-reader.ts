import { isAsyncIterable, isStream, type ChunkReader } from "./bytes.js";

/**
 * A reader for the body of any request or reply. In node-fetch, `body` is a Node stream. Firefox's
 * requests and React Native's requests and replies have no `body`, and give their bytes only once
 * all have arrived.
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
