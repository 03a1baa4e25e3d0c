// How codecs read and write the parts of a request that are lists of names and values.
import {
  encodeEntries,
  parameterStyleOf,
  valueOrThrow,
  writerOf,
  type Node,
  type Options,
  type Style,
} from "@twoway/core/internal";

export type Pair<Value = string | File> = [name: string, value: Value];

export const PARAMS_STYLE: Style = { name: "path", lists: "comma" };
export const HEADERS_STYLE: Style = {
  name: "header",
  lists: "comma",
  foldCase: true,
  ambient: true,
};

/** A browser also sends the cookies of other programs on the same host. */
export const COOKIES_STYLE: Style = { name: "header", lists: "comma", ambient: true };

/** Encodes a value as pairs, or throws a `CodecError`. Only the style of forms allows files. */
export function writePairs<Value extends string | File = string>(
  codec: Node,
  value: unknown,
  style: Style,
  options: Options,
): Pair<Value>[] {
  return valueOrThrow(
    encodeEntries(writerOf(codec, "the request"), value, style, options),
  ) as Pair<Value>[];
}

/** Pairs as a query or a URL-encoded body. */
export function urlEncode(pairs: readonly Pair<string>[], style: Style): string {
  const encoded = pairs.map(([name, value]) => {
    const text = `${encodeURIComponent(name)}=${encodeURIComponent(value)}`;
    // To a server that follows RFC 6570, an escaped comma is a part of an item.
    return parameterStyleOf(style, name) === "comma" ? text.replaceAll("%2C", ",") : text;
  });
  return encoded.join("&");
}

/** The text behind percent escapes, or `undefined` where they are malformed or are not UTF-8. */
export function percentDecode(text: string): string | undefined {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return undefined;
  }
}
