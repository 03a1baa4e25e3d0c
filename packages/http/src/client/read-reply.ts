import { quote, SECRET, traitsOf, type Issue, type Options } from "@twoway/core/internal";
import { parseNodeAsync } from "@twoway/json/internal";
import { DEFAULT_MAX_BYTES, detach } from "@twoway/parser/internal";
import type { Body } from "../contract/body.js";
import { hasAutomatic400, labelOf, type Signature } from "../contract/endpoint.js";
import { PROBLEM_TYPE } from "../contract/problem.js";
import { replyFor } from "../contract/statuses.js";
import { discard, readUpTo, type Bytes } from "../wire/bytes.js";
import {
  charsetOf,
  essenceOf,
  EVENT_STREAM,
  isJsonType,
  isKnownCharset,
  isWithin,
} from "../wire/media-type.js";
import { decodeLoosely, decodeUtf8, hasTextDecoder } from "../wire/utf8.js";
import { bodyReaderOf } from "../wire/body-reader.js";
import type { EventReadSettings } from "./read-events.js";
import { readProblem } from "./read-problem.js";
import { ResponseError } from "./response-error.js";
import type { Reply } from "./types.js";

/** How much of a body an error keeps, in UTF-16 units. */
const EXCERPT = 2048;

const excerptOf = (bytes: Bytes): string => decodeLoosely(bytes.subarray(0, EXCERPT * 3));

/** The input for `parse`: the bytes, or their text where the runtime has no `TextDecoder`. */
const inputOf = (bytes: Bytes): Bytes | string | undefined =>
  hasTextDecoder() ? bytes : decodeUtf8(bytes);

/** Fills in the reply's status where problem details leave it out, which `problem` reads as 0. */
function withStatus<T>(details: T, status: number): T {
  return (details as { status?: unknown } | null)?.status === 0
    ? Object.assign(details as T & object, { status })
    : details;
}

function hasType(body: Body, essence: string): boolean {
  if (body.format === "json") return isJsonType(essence);
  if (body.format === "raw") return isWithin(essence, body.contentType);
  return body.format === "none" || essence === EVENT_STREAM;
}

/** Decodes a response, or throws a `ResponseError` where the route does not allow it. */
export async function readReply(
  signature: Signature,
  response: Response,
  options: Options,
  connection: Pick<EventReadSettings, "signal" | "disconnect">,
): Promise<Omit<Reply<number, unknown>, "ok">> {
  const { status, headers } = response;
  const contentType = headers.get("content-type");
  const essence = essenceOf(contentType);
  const body = replyFor(signature.responses, status);
  const limit = options.maxBytes ?? DEFAULT_MAX_BYTES;
  const isSecret = body && "codec" in body && traitsOf(body.codec) & SECRET;
  const failure = (reason: string, text: string, issues: readonly Issue[] = []): ResponseError =>
    new ResponseError(`${labelOf(signature)} answered ${status}, but ${reason}`, {
      status,
      headers,
      body: isSecret ? "" : detach(text.slice(0, EXCERPT)),
      issues,
    });

  const isProblem = essence === PROBLEM_TYPE;
  const mayBeAutomatic = isProblem && status === 400 && hasAutomatic400(signature);
  const fits = body && hasType(body, essence);
  // The automatic 400 has none of the headers that the route declares for a 400 of its own.
  const typed = body?.readHeaders && (await body.readHeaders(headers, options));
  const declared = (
    value: unknown,
    warnings?: Issue[],
    more = 0,
  ): Omit<Reply<number, unknown>, "ok"> => {
    if (typed && !typed.ok) {
      if (!response.bodyUsed) discard(bodyReaderOf(response));
      throw failure("its headers do not fit", "", typed.issues);
    }
    if (typed?.warnings) (warnings ??= []).push(...typed.warnings);
    const moreWarnings = more + (typed?.moreWarnings ?? 0);
    return {
      status,
      headers,
      body: value,
      ...(typed && { typedHeaders: typed.value }),
      ...(warnings && { warnings }),
      ...(moreWarnings && { moreWarnings }),
    };
  };
  if (fits && body.format === "events") {
    if (typed && !typed.ok) return declared(undefined);
    const warnings: Issue[] = [];
    const countMore = (count: number): void =>
      void Object.assign(reply, { moreWarnings: (reply.moreWarnings ?? 0) + count });
    const settings = { ...connection, options, failure, warnings, countMore };
    const events = body.read(body, bodyReaderOf(response), settings);
    const reply = declared(events, warnings);
    return reply;
  }
  if (signature.method === "HEAD" && mayBeAutomatic) {
    // The issues were in the body, which a reply to HEAD leaves out.
    return {
      status,
      headers,
      body: { type: "about:blank", title: "Bad Request", status, issues: [] },
    };
  }
  if (body && (signature.method === "HEAD" || (body.format === "none" && !mayBeAutomatic))) {
    discard(bodyReaderOf(response));
    return declared(undefined);
  }

  const { bytes, whole } = await readUpTo(
    bodyReaderOf(response),
    fits || isProblem ? limit : EXCERPT * 3,
  );
  const input = whole && (isProblem || body?.format === "json") ? inputOf(bytes) : undefined;
  const problem = isProblem && input ? readProblem(input) : undefined;
  if (mayBeAutomatic && problem) {
    const { details, isExtended } = problem;
    // The automatic 400 always has issues, and never has members of its own.
    const declaresProblem = body?.format === "json" && body.contentType === PROBLEM_TYPE;
    const isOwn = fits && (!details.issues.length || (declaresProblem && isExtended));
    if (!isOwn) return { status, headers, body: withStatus(details, status) };
  }
  if (!fits) {
    const reason = body
      ? `its content type is ${quote(essence)}`
      : "the route does not declare that status";
    throw failure(reason, excerptOf(bytes), problem?.details.issues);
  }
  if (!whole) throw failure(`its body is larger than maxBytes (${limit})`, excerptOf(bytes));
  if (body.format !== "json") {
    return declared(body.format === "raw" ? bytes : undefined);
  }
  const charset = charsetOf(contentType);
  if (charset && !isKnownCharset(charset)) {
    const why = hasTextDecoder() ? "is not supported" : "needs TextDecoder, which is missing here";
    throw failure(`its charset ${quote(charset)} ${why}`, excerptOf(bytes));
  }
  if (input === undefined) throw failure("its body is not UTF-8", excerptOf(bytes));
  const result = await parseNodeAsync<unknown>(body.codec, input, { ...options, charset });
  if (!result.ok) throw failure("its body does not fit", excerptOf(bytes), result.issues);
  const { warnings, moreWarnings } = result;
  const value = body.contentType === PROBLEM_TYPE ? withStatus(result.value, status) : result.value;
  return declared(value, warnings && [...warnings], moreWarnings);
}
