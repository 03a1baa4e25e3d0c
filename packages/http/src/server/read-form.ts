import { decodeEntriesAsync, FORM_STYLE, jsonForForm, wrongCharset } from "@twoway/core/internal";
import type { Options, Result } from "@twoway/core/internal";
import type { Body } from "../contract/body.js";
import type { Bytes } from "../wire/bytes.js";
import { readUtf8, textReader } from "../wire/form-text.js";
import { charsetOf, essenceOf, MULTIPART } from "../wire/media-type.js";
import type { Pair } from "../wire/strings.js";
import { MalformedForm, readMultipart } from "./read-multipart.js";
import { readUrlEncoded, refusedAt, type Escapes } from "./read-strings.js";

/**
 * Detects JSON labelled as a form, which `curl -d '{…}'` sends when it is given no content type.
 */
const JSON_BODY = /^\s*(?:\[\s*)?\{\s*"/;

/** Percent escapes that stand for bytes in another charset than UTF-8. */
function escapesIn(charset: string): Escapes {
  const readText = textReader(charset);
  function unescape(text: string): string | undefined {
    if (!text.includes("%")) return text;
    if (/%(?![\da-f]{2})/i.test(text)) return undefined;
    const bytes = text.replace(/%../g, (escape) =>
      String.fromCharCode(parseInt(escape.slice(1), 16)),
    );
    return readText(Uint8Array.from(bytes, (unit) => unit.charCodeAt(0)));
  }
  return { unescape, malformed: () => wrongCharset(charset) };
}

/** The body as ASCII, with an escape for each other byte. */
function escaped(bytes: Bytes): string {
  const text = new Uint8Array(bytes.length * 3);
  let length = 0;
  for (const byte of bytes) {
    if (byte < 0x80) text[length++] = byte;
    else for (const unit of `%${byte.toString(16)}`) text[length++] = unit.charCodeAt(0);
  }
  return readUtf8(text.subarray(0, length)) as string;
}

export async function readFormBody(
  { codec, style = FORM_STYLE }: Body & { format: "form" },
  bytes: Bytes,
  contentType: string | null,
  options: Options,
): Promise<Result<unknown>> {
  if (essenceOf(contentType) === MULTIPART) {
    let pairs: Pair[];
    try {
      pairs = readMultipart(bytes, contentType ?? "");
    } catch (error) {
      if (!(error instanceof MalformedForm)) throw error;
      return refusedAt(error.field === undefined ? [] : [error.field], error.report, options);
    }
    return decodeEntriesAsync(codec, pairs, style, options);
  }
  const charset = charsetOf(contentType);
  const text = charset ? escaped(bytes) : readUtf8(bytes)?.replace(/^\ufeff/, "");
  if (text === undefined) return refusedAt([], wrongCharset(undefined), options);
  if (JSON_BODY.test(text)) return refusedAt([], jsonForForm(), options);
  return readUrlEncoded(codec, text, style, options, charset ? escapesIn(charset) : undefined);
}
