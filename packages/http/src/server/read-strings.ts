// Reads paths, queries and URL-encoded forms. Escapes are decoded strictly, unlike in
// `URLSearchParams`, which turns a broken one into a replacement character.
import {
  brokenEscape,
  decodeEntriesAsync,
  issueAt,
  splitQuery,
  type Report,
} from "@twoway/core/internal";
import type { Node, Options, PathKey, Result, Style } from "@twoway/core/internal";
import { detach } from "@twoway/parser/internal";
import { matchSegment, type Segment } from "../contract/path.js";
import { PARAMS_STYLE, percentDecode, type Pair } from "../wire/strings.js";

/** How percent escapes are read, and the report for those that cannot be. */
export interface Escapes {
  readonly unescape: (text: string) => string | undefined;
  readonly malformed: () => Report;
}

const UTF8_ESCAPES: Escapes = { unescape: percentDecode, malformed: brokenEscape };

export function refusedAt(path: PathKey[], report: Report, options: Options): Result<never> {
  return { ok: false, issues: [issueAt(path, report, options.locale)] };
}

/** Splits a query or a URL-encoded form, and decodes its pairs unless one is malformed. */
export async function readUrlEncoded(
  codec: Node,
  text: string,
  style: Style,
  options: Options,
  { unescape, malformed }: Escapes = UTF8_ESCAPES,
): Promise<Result<unknown>> {
  const entries = splitQuery(text, unescape);
  if (Array.isArray(entries)) return decodeEntriesAsync(codec, entries, style, options);
  return refusedAt(entries.key === undefined ? [] : [detach(entries.key)], malformed(), options);
}

/** `texts` are the segments of the request's path, still escaped. */
export async function readPath(
  codec: Node,
  segments: readonly Segment[],
  texts: readonly string[],
  options: Options,
): Promise<Result<unknown>> {
  const pairs: Pair<string>[] = [];
  for (const [index, segment] of segments.entries()) {
    if (!segment.isParameter) continue;
    const name = segment.text;
    const value = percentDecode(texts[index] ?? "");
    if (value === undefined) return refusedAt([name], brokenEscape(), options);
    if (segment.pieces) pairs.push(...(matchSegment(segment, value) ?? []));
    else pairs.push([name, value]);
  }
  return decodeEntriesAsync(codec, pairs, PARAMS_STYLE, options);
}
