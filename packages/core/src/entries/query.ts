import { decodeEntries } from "./decode-entries.js";
import { encodeEntries } from "./encode-entries.js";
import { hasMethods, refuseInput } from "./refuse-input.js";
import { splitQuery } from "./split-query.js";
import { QUERY_STYLE } from "./style.js";
import { brokenQueryEscape } from "../issues/catalogue/entries.js";
import { A_QUERY, wrongType } from "../issues/catalogue/types.js";
import { valueOrThrow } from "../issues/codec-error.js";
import type { Result } from "../issues/issue.js";
import { checkCallOptions } from "../model/check-options.js";
import { nodeOf } from "../model/define.js";
import type { EncodeOptions, Options } from "../model/options.js";
import { writerOf } from "../model/writer-of.js";
import type { AnyField, Encodable, Infer, Input } from "../types/codec.js";

/** A `%` that starts no escape stays. Escapes must spell UTF-8, where `URLSearchParams` replaces them. */
function unescape(text: string): string | undefined {
  try {
    return text.includes("%") ? decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, "%25")) : text;
  } catch {
    return undefined;
  }
}

/**
 * Decodes a query string, with or without its "?". Numbers and booleans are coerced, a repeated key
 * makes a list, dots and brackets nest, and a blank that the codec cannot take is absent.
 *
 * @example
 * const Search = t.object({ tags: t.array(t.string), page: t.int });
 * t.decodeQuery(Search, "?tags=red&tags=sale&page=2");
 * // => { ok: true, value: { tags: ["red", "sale"], page: 2 } }
 */
export function decodeQuery<C extends AnyField>(
  codec: C,
  query: string | URLSearchParams,
  options?: Options,
): Result<Infer<C>> {
  checkCallOptions(options);
  const node = nodeOf(codec, "decodeQuery");
  if (typeof query === "string") {
    const entries = splitQuery(query[0] === "?" ? query.slice(1) : query, unescape);
    if (Array.isArray(entries)) return decodeEntries(node, entries, QUERY_STYLE, options);
    return refuseInput(node, brokenQueryEscape(), options);
  }
  if (hasMethods(query, "getAll", "sort")) return decodeEntries(node, query, QUERY_STYLE, options);
  return refuseInput(node, wrongType(A_QUERY, query), options);
}

/**
 * Writes a query. Throws a `CodecError` where the value does not fit, or would not read back.
 *
 * @example
 * const Search = t.object({ q: t.string, page: t.int });
 * String(t.encodeQuery(Search, { q: "a&b", page: 2 })); // => "q=a%26b&page=2"
 */
export function encodeQuery<C extends Encodable>(
  codec: C,
  value: Input<C>,
  options?: EncodeOptions,
): URLSearchParams {
  checkCallOptions(options);
  const pairs = valueOrThrow(
    encodeEntries(writerOf(codec, "encodeQuery"), value, QUERY_STYLE, options),
  );
  return new URLSearchParams(pairs as [string, string][]);
}
