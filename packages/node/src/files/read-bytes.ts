import { createReadStream } from "node:fs";
import { DEFAULT_MAX_BYTES, LONGEST_STRING } from "@twoway/parser/internal";

/** A file's bytes, but at most one more than `maxBytes`, which is enough for the parser to refuse. */
export async function readBytes(file: string, maxBytes = DEFAULT_MAX_BYTES): Promise<Buffer> {
  const end = Math.floor(Math.min(maxBytes, LONGEST_STRING));
  const chunks: Buffer[] = [];
  for await (const chunk of createReadStream(file, { end })) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}
