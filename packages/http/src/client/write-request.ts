import {
  asCodec,
  CodecError,
  FORM_STYLE,
  issueAt,
  lostPathParameter,
  otherRoute,
  parameterStyleOf,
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
import { rawContent } from "../wire/bytes.js";
import { headerFault, listHeaders, type HeaderList } from "../wire/headers.js";
import { URL_ENCODED } from "../wire/media-type.js";
import { multipart } from "../wire/multipart.js";
import {
  COOKIES_STYLE,
  HEADERS_STYLE,
  PARAMS_STYLE,
  writePairs,
  type Pair,
} from "../wire/strings.js";

export type Parts = { readonly [Part in RequestPart | "cookies"]?: unknown };

function unsendable(name: string, report: Report, options: Options): CodecError {
  return new CodecError([issueAt([name], report, options.locale)]);
}

function urlEncode(pairs: readonly Pair<string>[], style: Style): string {
  const encoded = pairs.map(([name, value]) => {
    const text = `${encodeURIComponent(name)}=${encodeURIComponent(value)}`;
    // To a server that follows RFC 6570, an escaped comma is a part of an item.
    return parameterStyleOf(style, name) === "comma" ? text.replaceAll("%2C", ",") : text;
  });
  return encoded.join("&");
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
    return path + signature.search + (search && (signature.search ? "&" : "?") + search);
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
  if (body.format === "raw") return rawContent(value, body.contentType, contentType);
  if (body.format === "json") {
    if (value === undefined && mayBeAbsent(body.codec)) return undefined;
    const content = stringify(asCodec<AnyField>(body.codec), value, options);
    return { content, contentType: contentType ?? body.contentType };
  }
  if (body.format !== "form") return undefined;
  const { style = FORM_STYLE } = body;
  const pairs = writePairs<string | File>(body.codec, value ?? {}, style, options);
  if (!body.multipart && pairs.every((pair): pair is Pair<string> => typeof pair[1] === "string")) {
    return { content: urlEncode(pairs, style), contentType: URL_ENCODED };
  }
  // A server hands over a streamed file before it has seen what follows, so that goes last.
  const rank = ([name]: Pair): number =>
    Number(name.replace(/\[\]$/, "") === body.streamed?.keys[0]);
  return multipart(pairs.sort((a, b) => rank(a) - rank(b)));
}
