import { decodeEntriesAsync, DEFAULT_MAX_ISSUES } from "@twoway/core/internal";
import type { Options, Result } from "@twoway/core/internal";
import type { Signature } from "../contract/endpoint.js";
import type { RequestPart } from "../contract/problem.js";
import type { Bytes } from "../wire/bytes.js";
import { HEADERS_STYLE } from "../wire/strings.js";
import type { Incoming } from "./exchange.js";
import { acceptBody, decodeBody } from "./read-body.js";
import { readPath, readUrlEncoded } from "./read-strings.js";
import type { PartIssue } from "./refusal.js";

/** The decoded parts of a request. They are valid only if `issues` is empty. */
export interface DecodedRequest extends Record<RequestPart, unknown> {
  readonly issues: PartIssue[];
  readonly warnings: PartIssue[];
}

/** Decodes every part, so that one reply names all that is wrong. */
export async function readRequest(
  { segments, params, query, queryStyle, headers, body }: Signature,
  incoming: Incoming,
  path: readonly string[],
  rawBody: () => Promise<Bytes>,
  options: Options,
): Promise<DecodedRequest> {
  const decoded: DecodedRequest = {
    params: undefined,
    query: undefined,
    headers: undefined,
    body: undefined,
    issues: [],
    warnings: [],
  };
  function take(part: RequestPart, result: Result<unknown>): void {
    if (result.ok) decoded[part] = result.value;
    const [into, found] = result.ok
      ? [decoded.warnings, result.warnings]
      : [decoded.issues, result.issues];
    const most = Math.max(1, options.maxIssues ?? DEFAULT_MAX_ISSUES);
    for (const issue of found ?? []) if (into.length < most) into.push({ in: part, ...issue });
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
  if (hasBody && bytes) {
    take("body", await decodeBody(body, bytes, incoming.header("content-type"), options));
  }
  return decoded;
}
