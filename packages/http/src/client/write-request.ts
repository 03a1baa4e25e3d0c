import {
  asCodec,
  CodecError,
  issueAt,
  lostPathParameter,
  otherRoute,
  splitPathParameter,
  type Report,
} from "@twoway/core/internal";
import type { AnyField, Options, Style } from "@twoway/core/internal";
import { stringify } from "@twoway/json/internal";
import type { Body } from "../contract/body.js";
import { labelOf, mayBeAbsent, type Signature } from "../contract/endpoint.js";
import { outranks } from "../contract/overlap.js";
import {
  compareSegments,
  joinPath,
  matchSegment,
  namesIn,
  spellSegment,
  type Segment,
} from "../contract/path.js";
import type { RequestPart } from "../contract/problem.js";
import type { HeadersInput } from "../contract/payloads.js";
import { fixedQueryOf } from "../contract/variants.js";
import { headerFault, listHeaders, type HeaderList } from "../wire/headers.js";
import {
  COOKIES_STYLE,
  HEADERS_STYLE,
  PARAMS_STYLE,
  urlEncode,
  writePairs,
} from "../wire/strings.js";

export type Parts = { readonly [Part in RequestPart | "cookies"]?: unknown };

function unsendable(name: string, report: Report, options: Options): CodecError {
  return new CodecError([issueAt([name], report, options.locale)]);
}

/**
 * Returns a function that writes a route's path and query. `all` holds every route of the contract.
 */
export function targetWriter(
  signature: Signature,
  all: readonly Signature[],
): (parts: Parts, options: Options) => string {
  const { segments, params, query } = signature;
  // A page's filters start out empty, and an empty filter means the same as no filter.
  const queryStyle: Style = { ...signature.queryStyle, omitsEmpty: true };
  const fixed = fixedQueryOf(signature);
  let rivals: Signature[] | undefined;
  return (parts, options) => {
    const values = new Map(params && writePairs(params, parts.params ?? {}, PARAMS_STYLE, options));
    const valueOf = (name: string): string => values.get(name) ?? "";
    const texts = segments.map((segment) => {
      const text = spellSegment(segment, valueOf);
      for (const name of namesIn([segment])) {
        // URL parsing drops "." and "..", even when escaped, so the request would reach another
        // route.
        if (!valueOf(name) || /^\.\.?$/.test(text))
          throw unsendable(name, lostPathParameter(), options);
      }
      const read = matchSegment(segment, text) ?? [];
      const [misread] = read.filter(([name, value]) => value !== valueOf(name)).pop() ?? [];
      if (misread) throw unsendable(misread, splitPathParameter(), options);
      return text;
    });
    for (const rival of (rivals ??= all.filter((other) => outranks(other, signature)))) {
      if (rival.segments.every((segment, index) => matchSegment(segment, texts[index] as string))) {
        const own = segments.find((segment, index) =>
          compareSegments(segment, rival.segments[index] as Segment),
        );
        throw unsendable(own?.text ?? "", otherRoute(labelOf(rival)), options);
      }
    }
    const path = joinPath(segments, (name) => encodeURIComponent(valueOf(name)));
    const search = query
      ? urlEncode(writePairs(query, parts.query ?? {}, queryStyle, options), queryStyle)
      : "";
    return path + fixed + (search && (fixed ? "&" : "?") + search);
  };
}

/** A call's `headers`, encoded by the route's codec, or unchanged if the route has none. */
export function writeOwnHeaders(
  { headers }: Signature,
  parts: Parts,
  options: Options,
): HeaderList {
  if (!headers) return listHeaders(parts.headers as HeadersInput | undefined);
  return writePairs(headers, parts.headers ?? {}, HEADERS_STYLE, options).map(([name, text]) => {
    const fault = headerFault(text);
    if (fault) throw unsendable(name, fault, options);
    return [name, text];
  });
}

/** Adds a call's `cookies` to the `Cookie` header. They go first, as the first of two names counts. */
export function writeCookies(
  { cookies }: Signature,
  parts: Parts,
  headers: Headers,
  options: Options,
): void {
  if (!cookies || !parts.cookies) return;
  const pairs = writePairs(cookies, parts.cookies, COOKIES_STYLE, options);
  const own = pairs.map(([name, text]) => `${name}=${encodeURIComponent(text)}`);
  if (own.length) headers.set("cookie", own.concat(headers.get("cookie") ?? []).join("; "));
}

/** `contentType` is the one that the caller gave, if any. */
export function writeBody(
  body: Body,
  value: unknown,
  contentType: string | undefined,
  options: Options,
): { content: BodyInit; contentType: string } | undefined {
  if (body.format === "raw") return body.write(value, body.contentType, contentType);
  if (body.format === "json") {
    if (value === undefined && mayBeAbsent(body.codec)) return undefined;
    const content = stringify(asCodec<AnyField>(body.codec), value, options);
    return { content, contentType: contentType ?? body.contentType };
  }
  return body.format === "form" ? body.write(body, value, options) : undefined;
}
