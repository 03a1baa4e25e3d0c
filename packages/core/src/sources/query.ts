import { decodeEntries } from "./decode-entries.js";
import { encodeEntries } from "./encode-entries.js";
import { refuseSource } from "./refuse-source.js";
import { QUERY_STYLE } from "./style.js";
import { valueOrThrow } from "../issues/codec-error.js";
import type { Result } from "../issues/issue.js";
import { nodeOf } from "../model/define.js";
import type { EncodeOptions, Options } from "../model/options.js";
import type { AnyField, Infer, Input } from "../types/codec.js";
import { classNameOf } from "../values/objects.js";

/** Whether the escapes spell UTF-8. Where they do not, `URLSearchParams` replaces them silently. */
function hasSoundEscapes(query: string): boolean {
  try {
    decodeURIComponent(query.replace(/%(?![\da-f]{2})/gi, "%25"));
    return true;
  } catch {
    return false;
  }
}

/**
 * Decodes a query string, with or without its "?". Numbers and booleans are coerced, a repeated key
 * makes a list, and a blank is absent, except for a string.
 */
export function decodeQuery<C extends AnyField>(
  codec: C,
  query: string | URLSearchParams,
  options?: Options,
): Result<Infer<C>> {
  const node = nodeOf(codec, "decodeQuery");
  if (typeof query === "string") {
    if (hasSoundEscapes(query))
      return decodeEntries(node, new URLSearchParams(query), QUERY_STYLE, options);
    const message = "expected percent escapes that spell UTF-8";
    return refuseSource(node, { code: "syntax", message }, options);
  }
  if (classNameOf(query) === "URLSearchParams")
    return decodeEntries(node, query, QUERY_STYLE, options);
  const expected = "a query string or URLSearchParams";
  return refuseSource(node, { code: "type", expected, value: query }, options);
}

/** Writes a query. Throws a `CodecError` where the value does not fit, or would not read back. */
export function encodeQuery<C extends AnyField>(
  codec: C,
  value: Input<C>,
  options?: EncodeOptions,
): URLSearchParams {
  const pairs = valueOrThrow(
    encodeEntries(nodeOf(codec, "encodeQuery"), value, QUERY_STYLE, options),
  );
  return new URLSearchParams(pairs as [string, string][]);
}
