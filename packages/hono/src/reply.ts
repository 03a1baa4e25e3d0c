import type { Context, TypedResponse } from "hono";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { AnyCodec, Encoded } from "@twoway/core/internal";
import { writeJson, type Sent } from "@twoway/http/internal";

/**
 * As `c.json`, but the codec writes the value, and Hono's client sees the wire type. Throws a
 * `CodecError` if the value does not fit.
 *
 * @example
 * return reply(c, Order, order, 201);
 */
export function reply<
  C extends AnyCodec,
  Status extends ContentfulStatusCode = ContentfulStatusCode,
>(
  c: Context,
  codec: C,
  value: Sent<C>,
  status?: Status,
): Response & TypedResponse<Encoded<C>, Status, "json"> {
  const { bytes, contentType } = writeJson(codec, value, "reply");
  const response = c.newResponse(bytes, status, { "content-type": contentType });
  return response as Response & TypedResponse<Encoded<C>, Status, "json">;
}
