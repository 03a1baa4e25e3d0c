// Reads a Node request for the Express and Fastify adapters.
import type { IncomingMessage, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { Refusal, tooLarge, type Bytes } from "@twoway/http/internal";
import { DisconnectWatcher } from "./disconnect-watcher.js";
import { readMessage } from "./incoming.js";

type Headers = IncomingMessage["headers"];

const DECOMPRESSORS = {
  gzip: "gunzip",
  "x-gzip": "gunzip",
  deflate: "inflate",
  br: "brotliDecompress",
} as const;

/**
 * A header's value. It hides `content-encoding`, since `readBytes` or an earlier body parser has
 * decompressed the body by the time that it is decoded.
 */
export function headerOf(headers: Headers, name: string): string | null {
  const value = name === "content-encoding" ? undefined : headers[name];
  return value === undefined ? null : String(value);
}

export function headersOf(headers: Headers): [string, string][] {
  // HTTP/2 lists the method and the path among its headers, each after a colon.
  return Object.entries(headers)
    .filter(([name, value]) => name[0] !== ":" && value != null)
    .map(([name, value]) => [name, [value].flat().join(", ")]);
}

async function decompress(bytes: Bytes, encoding: string, limit: number): Promise<Bytes> {
  // Few requests are compressed, so `node:zlib` is loaded at the first one.
  const zlib = await import("node:zlib");
  const { constants } = await import("node:buffer");
  const method = DECOMPRESSORS[encoding as keyof typeof DECOMPRESSORS];
  const maxOutputLength = Math.max(1, Math.min(Math.floor(limit), constants.MAX_LENGTH));
  try {
    const run: (
      input: Bytes,
      options: object,
      done: (error: Error | null, output: Bytes) => void,
    ) => void = zlib[method];
    return await promisify(run)(bytes, { maxOutputLength });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") throw tooLarge(limit);
    throw new Refusal(400, `The body is not valid ${encoding}.`);
  }
}

/** The bytes of a body, decompressed. The limit holds both before and after decompression. */
export async function readBytes(
  message: IncomingMessage,
  response: ServerResponse,
  limit: number,
): Promise<Bytes> {
  // A body parser that kept the bytes has decompressed them.
  const named = message.readableDidRead ? undefined : message.headers["content-encoding"];
  const encoding = named?.toLowerCase() || "identity";
  if (encoding !== "identity" && !Object.hasOwn(DECOMPRESSORS, encoding)) {
    throw new Refusal(415, "The content encoding must be gzip, deflate or br.");
  }
  if (Number(message.headers["content-length"]) > limit) throw tooLarge(limit);
  const { bytes, whole } = await readMessage(message, limit).catch((error: unknown) => {
    const { gone } = new DisconnectWatcher(message, response);
    throw gone ? new Refusal(400, "The body was cut off.") : error;
  });
  if (!whole) throw tooLarge(limit);
  return encoding === "identity" || !bytes.length ? bytes : decompress(bytes, encoding, limit);
}
