import type { FastifyReply } from "fastify";
import { asCodec, type AnyCodec } from "@twoway/core/internal";
import { PROBLEM_TYPE, writeJson } from "@twoway/http/internal";
import type { RouteCodecs } from "./route-codecs.js";

/** Fastify also takes a `Buffer` from a serializer, and `null` for none. Its types allow neither. */
interface Serializing {
  serializer(serialize: ((payload: unknown) => Buffer) | null): unknown;
}

/** Has the codec for the reply's status write it. Runs in the last `preSerialization` hook. */
export function chooseSerializer(reply: FastifyReply, { replies }: RouteCodecs): void {
  const status = String(reply.statusCode);
  const codec = replies.get(status) ?? replies.get(`${status[0]}xx`) ?? replies.get("default");
  if (codec === undefined || codec === "fastify") return;
  const serializing = reply as unknown as Serializing;
  serializing.serializer((payload) => {
    // If writing fails, an error handler sends another reply, which may have another codec.
    serializing.serializer(null);
    if (codec === "none") throw new TypeError(`expected no body with status ${status}`);
    const { bytes, contentType } = writeJson(asCodec<AnyCodec>(codec), payload, "response");
    if (contentType === PROBLEM_TYPE) reply.type(PROBLEM_TYPE);
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  });
}
