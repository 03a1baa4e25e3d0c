import { decodeEntriesAsync, DEFAULT_MAX_ISSUES } from "@twoway/core/internal";
import type { Issue, Options, Result } from "@twoway/core/internal";
import type { Signature } from "../contract/endpoint.js";
import type { RequestPart } from "../contract/problem.js";
import { COOKIES_STYLE, HEADERS_STYLE } from "../wire/strings.js";
import { splitCookies } from "./cookies.js";
import type { Incoming } from "./exchange.js";
import { acceptBody, decodeBody, type RawBodyReader } from "./read-body.js";
import { readPath, readUrlEncoded } from "./read-strings.js";
import type { PartIssue } from "./refusal.js";

type Part = RequestPart | "cookies";

/** Cookies travel in a header, so that is where their issues are. */
const inPart = (part: Part, issue: Issue): PartIssue =>
  part === "cookies"
    ? { in: "headers", ...issue, path: ["cookie", ...issue.path] }
    : { in: part, ...issue };

/** The decoded parts of a request. They are valid only if `issues` is empty. */
export interface DecodedRequest extends Record<Part, unknown> {
  readonly issues: PartIssue[];
  readonly warnings: PartIssue[];
  moreWarnings?: number;
}

/** Decodes every part, so that one reply names all that is wrong. */
export async function readRequest(
  { segments, params, query, queryStyle, headers, cookies, body }: Signature,
  incoming: Incoming,
  path: readonly string[],
  rawBody: RawBodyReader,
  options: Options,
): Promise<DecodedRequest> {
  const decoded: DecodedRequest = {
    params: undefined,
    query: undefined,
    headers: undefined,
    cookies: undefined,
    body: undefined,
    issues: [],
    warnings: [],
  };
  function take(part: Part, result: Result<unknown>): void {
    if (result.ok) decoded[part] = result.value;
    const [into, found] = result.ok
      ? [decoded.warnings, result.warnings]
      : [decoded.issues, result.issues];
    const most = Math.max(1, options.maxIssues ?? DEFAULT_MAX_ISSUES);
    const fitting = found?.slice(0, Math.max(0, most - into.length)) ?? [];
    for (const issue of fitting) into.push(inPart(part, issue));
    const more = result.ok && found && found.length - fitting.length + (result.moreWarnings ?? 0);
    if (more) decoded.moreWarnings = (decoded.moreWarnings ?? 0) + more;
  }

  // The body's type and size are checked first, so that no rule runs if they are refused.
  const hasBody = body.format !== "none" && body.format !== "events";
  const bytes = hasBody && (await acceptBody(body, incoming, rawBody));
  if (params) take("params", await readPath(params, segments, path, options));
  if (query) {
    const text = incoming.url.search.slice(1);
    take("query", await readUrlEncoded(query, text, queryStyle, options));
  }
  if (headers)
    take("headers", await decodeEntriesAsync(headers, incoming.headers(), HEADERS_STYLE, options));
  if (cookies) {
    const pairs = splitCookies(incoming.header("cookie"));
    take("cookies", await decodeEntriesAsync(cookies, pairs, COOKIES_STYLE, options));
  }
  if (hasBody && bytes) {
    take("body", await decodeBody(body, bytes, incoming.header("content-type"), options));
  }
  return decoded;
}
