import type { Response } from "express";
import type { AnyCodec } from "@twoway/core/internal";
import { writeJson, type Sent } from "@twoway/http/internal";

/**
 * As `response.json`, but the codec writes the value. Throws a `CodecError`, before anything is
 * sent, if the value does not fit.
 *
 * @example
 * reply(response.status(201), Order, order);
 */
export function reply<C extends AnyCodec>(response: Response, codec: C, value: Sent<C>): void {
  const { bytes, contentType } = writeJson(codec, value, "reply");
  if (!response.hasHeader("content-type")) response.set("content-type", contentType);
  // `send` adds the ETag, and answers `HEAD` and conditional requests.
  response.send(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
}
