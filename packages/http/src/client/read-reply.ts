import {
  asCodec,
  DEFAULT_MAX_ISSUES,
  SECRET,
  traitsOf,
  type AnyField,
  type Issue,
  type Options,
} from "@twoway/core/internal";
import { parse, parseAsync } from "@twoway/json/internal";
import { DEFAULT_MAX_BYTES, parseJson } from "@twoway/parser/internal";
import type { Body } from "../contract/body.js";
import { labelOf, takesInput, type Signature } from "../contract/endpoint.js";
import { problem, PROBLEM_TYPE } from "../contract/problem.js";
import { discard, readUpTo, type Bytes } from "../wire/bytes.js";
import { charsetOf, essenceOf, EVENT_STREAM, isJsonType, isWithin } from "../wire/media-type.js";
import { readEvents, type EventReading } from "./read-events.js";
import { ResponseError } from "./response-error.js";
import type { Reply } from "./types.js";

/** How much of a body an error keeps, in UTF-16 units. */
const EXCERPT = 2048;

const excerptOf = (bytes: Bytes): string =>
  new TextDecoder().decode(bytes.subarray(0, EXCERPT * 3));

function hasType(body: Body, essence: string): boolean {
  if (body.format === "json") return isJsonType(essence);
  if (body.format === "raw") return isWithin(essence, body.contentType);
  return body.format === "none" || essence === EVENT_STREAM;
}

/** Whether a route's own problem details have members that `details` lacks, as no automatic ones do. */
function isExtended(body: Body, bytes: Bytes, details: object): boolean {
  if (body.format !== "json" || body.contentType !== PROBLEM_TYPE) return false;
  return Object.keys(parseJson(bytes) as object).some((key) => !Object.hasOwn(details, key));
}

/** Decodes a response, or throws a `ResponseError` where the route does not allow it. */
export async function readReply(
  signature: Signature,
  response: Response,
  options: Options,
  connection: Pick<EventReading, "signal" | "hangUp">,
): Promise<Reply<number, unknown>> {
  const { status, headers } = response;
  const contentType = headers.get("content-type");
  const essence = essenceOf(contentType);
  const body = signature.responses.get(status);
  const limit = options.maxBytes ?? DEFAULT_MAX_BYTES;
  const isSecret = body && "codec" in body && traitsOf(body.codec) & SECRET;
  const failure = (reason: string, text: string, issues: readonly Issue[] = []): ResponseError =>
    new ResponseError(`${labelOf(signature)} answered ${status}, but ${reason}`, {
      status,
      headers,
      body: isSecret ? "" : text.slice(0, EXCERPT),
      issues,
    });

  const isProblem = essence === PROBLEM_TYPE;
  const mayBeAutomatic = isProblem && status === 400 && takesInput(signature);
  const fits = body && hasType(body, essence);
  if (fits && body.format === "events") {
    const warnings: Issue[] = [];
    const most = options.maxIssues ?? DEFAULT_MAX_ISSUES;
    const warn = (found: Issue[]): unknown =>
      warnings.push(...found.slice(0, most - warnings.length));
    const reading = { ...connection, options, failure, warn };
    const events = readEvents(asCodec<AnyField>(body.codec), response.body, reading);
    return { status, headers, body: events, warnings };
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
    discard(response.body);
    return { status, headers, body: undefined };
  }

  const { bytes, whole } = await readUpTo(response.body, fits || isProblem ? limit : EXCERPT * 3);
  const details = isProblem && whole ? parse(problem, bytes) : undefined;
  if (mayBeAutomatic && details?.ok) {
    const isOwn = fits && (!details.value.issues.length || isExtended(body, bytes, details.value));
    if (!isOwn) return { status, headers, body: details.value };
  }
  if (!fits) {
    const reason = body
      ? `its content type is ${JSON.stringify(essence)}`
      : "the route does not declare that status";
    throw failure(reason, excerptOf(bytes), details?.ok ? details.value.issues : []);
  }
  if (!whole) throw failure(`its body is larger than maxBytes (${limit})`, excerptOf(bytes));
  if (body.format !== "json") {
    return { status, headers, body: body.format === "raw" ? bytes : undefined };
  }
  const charset = charsetOf(contentType);
  const result = await parseAsync(asCodec<AnyField>(body.codec), bytes, {
    ...options,
    charset,
  });
  if (!result.ok) throw failure("its body does not fit", excerptOf(bytes), result.issues);
  const { value, warnings } = result;
  return { status, headers, body: value, ...(warnings && { warnings }) };
}
