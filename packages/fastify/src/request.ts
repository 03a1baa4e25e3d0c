// Decodes a request in the last `preValidation` hook of its route.
import type { FastifyReply, FastifyRequest } from "fastify";
import { decodeEntriesAsync, FORM_STYLE, type Options, type Result } from "@twoway/core/internal";
import {
  decodeBytes,
  decodeParts,
  essenceOf,
  mergeParams,
  Refusal,
  URL_ENCODED,
} from "@twoway/http/internal";
import type { Bytes, CodecBody, PartSource } from "@twoway/http/internal";
import { headerOf, headersOf, readBytes } from "@twoway/node/internal";
import type { RouteCodecs } from "./route-codecs.js";
import { errorFor } from "./validation-error.js";

/** The fields of a form that @fastify/formbody has split, unless a parser has done more than that. */
function formPairs(parsed: unknown): [string, string][] | undefined {
  if (typeof parsed !== "object" || !parsed) return undefined;
  const pairs = Object.entries(parsed).flatMap(([name, values]) =>
    [values].flat().map((value): [string, string] => [name, value]),
  );
  return pairs.every(([, value]) => typeof value === "string") ? pairs : undefined;
}

function decodeRequestBody(
  request: FastifyRequest,
  reply: FastifyReply,
  body: CodecBody,
  options: Options,
): Promise<Result<unknown>> {
  const given = request.body;
  const header = (name: string): string | null => headerOf(request.headers, name);
  if (body.format === "form" && essenceOf(header("content-type")) === URL_ENCODED) {
    const pairs = given instanceof Uint8Array ? undefined : formPairs(given);
    if (pairs) return decodeEntriesAsync(body.codec, pairs, body.style ?? FORM_STYLE, options);
  }
  async function read(): Promise<Bytes> {
    if (given instanceof Uint8Array) return given as Bytes;
    // There is no body, or its parser leaves the stream unread, as @fastify/multipart does.
    if (given === undefined)
      return readBytes(request.raw, reply.raw, request.routeOptions.bodyLimit);
    if (!header("content-type")) throw new Refusal(415, "The body must have a content type.");
    throw new Error(
      "the body was parsed before its codec could read it: a content type parser or a " +
        "preValidation hook has replaced request.body, which must stay a Buffer until then",
    );
  }
  return decodeBytes(body, header, read, options);
}

function sourceOf(request: FastifyRequest, reply: FastifyReply): PartSource {
  return {
    url: request.url,
    params: () => request.params as object,
    headers: () => headersOf(request.headers),
    body: (body, options) => decodeRequestBody(request, reply, body, options),
  };
}

/** Fastify's types put the keys of `request.headers` in lower case. */
function withLowerCaseKeys(decoded: unknown): FastifyRequest["headers"] {
  const entries = Object.entries(decoded as object);
  return Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value]));
}

export async function decodeRequest(
  request: FastifyRequest,
  reply: FastifyReply,
  { parts, options, formatter }: RouteCodecs,
): Promise<void> {
  const decoded = await decodeParts(parts, sourceOf(request, reply), request, options);
  if (!decoded.ok) {
    const error = errorFor(decoded.problem, request.server, formatter);
    // The client may still be sending a body that nothing will read.
    if (!request.raw.complete && decoded.problem.status !== 400)
      reply.header("connection", "close");
    if (!("validation" in error && request.routeOptions.attachValidation)) throw error;
    request.validationError = error as NonNullable<FastifyRequest["validationError"]>;
    return;
  }
  const { params, query, headers, body } = decoded.values;
  if (parts.params) request.params = mergeParams(request.params, params);
  if (parts.query) request.query = query;
  // Fastify lays what is assigned here over the request's own headers.
  if (parts.headers) request.headers = withLowerCaseKeys(headers);
  if (parts.body) request.body = body;
}
