// Reading and writing the body of a Fetch message, for code that has no contract.
import { CALL_OPTIONS, checkOptions, childOf, asCodec, json } from "@twoway/core/internal";
import type { AnyCodec, AnyField, Result } from "@twoway/core/internal";
import { parse, stringifyBytes, type ParseOptions } from "@twoway/json";
import { DEFAULT_MAX_BYTES } from "@twoway/parser/internal";
import type { FormBody } from "../contract/body.js";
import type { Received, Sent } from "../contract/payloads.js";
import { isProblem, PROBLEM_TYPE } from "../contract/problem.js";
import { checkLimit } from "../contract/route.js";
import { decodeBody, DEFAULT_BODY_LIMIT } from "../server/read-body.js";
import { bodyReaderOf } from "../wire/body-reader.js";
import { readUpTo, type Bytes } from "../wire/bytes.js";
import { isFormCharset } from "../wire/form-text.js";
import { charsetOf, isKnownCharset } from "../wire/media-type.js";
import { codecBodyOf } from "./parts.js";

const unreadable = (message: string): Result<never> => ({
  ok: false,
  issues: [{ code: "syntax", path: [], message }],
});

/**
 * Reads the body of a request or a response from its bytes, so that no digit is lost. It is JSON
 * whatever its content type, unless the codec is wrapped in `form`. `maxBytes` defaults to 1 MiB for
 * a request and 64 MiB for a response. The promise rejects if the connection fails.
 *
 * @example
 * const order = await readBody(Order, request);
 * if (!order.ok) return Response.json(fieldErrors(order.issues), { status: 400 });
 */
export async function readBody<C extends AnyField | FormBody>(
  codec: C,
  message: Request | Response,
  options: ParseOptions = {},
): Promise<Result<Received<C>>> {
  checkOptions(options, CALL_OPTIONS);
  checkLimit(options.maxBytes, "readBody");
  const body = codecBodyOf(codec, "readBody");
  if (typeof message?.headers?.get !== "function") {
    throw new TypeError("readBody: expected a codec, and then a Request or a Response");
  }
  if (message.bodyUsed || message.body?.locked) {
    throw new TypeError("readBody: the body has been read already; give each reader a clone()");
  }
  const { headers } = message;
  const isRequest = "method" in message;
  // `fetch` has decompressed a response, and left the header on it.
  if (isRequest && !/^(identity)?$/i.test(headers.get("content-encoding") ?? "")) {
    return unreadable("expected a body with no content encoding, got a compressed one");
  }
  const contentType = headers.get("content-type");
  const charset = charsetOf(contentType);
  if (charset && !(body.format === "form" ? isFormCharset : isKnownCharset)(charset)) {
    return unreadable("the content type names a charset that is not supported; send UTF-8");
  }
  const maxBytes = options.maxBytes ?? (isRequest ? DEFAULT_BODY_LIMIT : DEFAULT_MAX_BYTES);
  const { bytes, whole } = await readUpTo(bodyReaderOf(message), maxBytes);
  // `parse` checks the size before it reads anything, so this gives the usual `limit` issue.
  const result = whole
    ? decodeBody(body, bytes, contentType, { ...options, maxBytes })
    : parse(json, bytes, { ...options, maxBytes });
  return result as Result<Received<C>>;
}

/** The bytes of a JSON reply, and the content type that goes with its codec. */
export function writeJson(
  codec: AnyCodec,
  value: unknown,
  where: string,
): { bytes: Bytes; contentType: string } {
  const node = childOf(codec, where);
  const bytes = stringifyBytes(asCodec<AnyField>(node), value);
  return { bytes, contentType: isProblem(node) ? PROBLEM_TYPE : "application/json" };
}

/**
 * As `Response.json`, but the codec writes the value. Throws a `CodecError` if it does not fit.
 *
 * @example
 * return jsonResponse(Order, order, { status: 201 });
 */
export function jsonResponse<C extends AnyCodec>(
  codec: C,
  value: Sent<C>,
  init?: ResponseInit,
): Response {
  const { bytes, contentType } = writeJson(codec, value, "jsonResponse");
  const headers = new Headers(init?.headers);
  if (!headers.has("content-type")) headers.set("content-type", contentType);
  // These describe another body, as when `init` is a response that was fetched.
  for (const name of ["content-length", "content-encoding", "transfer-encoding"]) {
    headers.delete(name);
  }
  // A `Response` has its status on its prototype, where a spread would miss it.
  const { status = 200, statusText = "" } = init ?? {};
  return new Response(bytes, { ...init, status, statusText, headers });
}
