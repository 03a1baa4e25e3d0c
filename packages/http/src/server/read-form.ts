import {
  decodeEntriesAsync,
  FORM_STYLE,
  getOwn,
  jsonForForm,
  quote,
  wrongCharset,
} from "@twoway/core/internal";
import type { Options, Result } from "@twoway/core/internal";
import type { Body } from "../contract/body.js";
import { readerOf, type Bytes, type ChunkReader } from "../wire/bytes.js";
import { textReader } from "../wire/form-text.js";
import { charsetOf, essenceOf, MULTIPART } from "../wire/media-type.js";
import type { Pair } from "../wire/strings.js";
import { decodeUtf8 } from "../wire/utf8.js";
import { MultipartReader, type Part } from "./read-multipart.js";
import { Refusal } from "./refusal.js";
import { MalformedForm } from "./split-parts.js";
import { isUpload, nextUpload, streamedValue } from "./uploads.js";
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
  return decodeUtf8(text.subarray(0, length)) as string;
}

type Form = Body & { format: "form" };

/** Puts the uploads in place of the files that stood in for them while the form was decoded. */
function withUploads(
  result: Result<unknown>,
  { streamed }: Form,
  reader?: MultipartReader,
  first?: Part,
): Result<unknown> {
  if (!streamed || !result.ok) return result;
  const value = result.value as Record<string, unknown>;
  const decoded = getOwn(value, streamed.name);
  if (decoded === undefined) return result;
  if ([decoded].flat().length !== (first ? 1 : 0)) {
    const name = quote(streamed.keys[0] ?? "");
    throw new Refusal(
      400,
      `Each file in ${name} needs a file name, and must be sent under that key.`,
    );
  }
  return {
    ...result,
    value: { ...value, [streamed.name]: streamedValue(reader, streamed, first) },
  };
}

/** Decodes a multipart form. It stops at the first file that streams, and the route reads on. */
export async function readMultipartBody(
  form: Form,
  source: ChunkReader,
  contentType: string,
  options: Options,
): Promise<Result<unknown>> {
  const { codec, style = FORM_STYLE, streamed } = form;
  try {
    const reader = new MultipartReader(source, contentType, form);
    const pairs: Pair[] = [];
    let part: Part | undefined;
    while ((part = await reader.nextPart()) && !(streamed && isUpload(streamed, part))) {
      pairs.push(await reader.readWhole(part));
    }
    if (part) pairs.push([part.name, new File([], part.filename as string)]);
    const result = await decodeEntriesAsync(codec, pairs, style, options);
    // If a field is missing only because it comes too late, the refusal says so.
    if (streamed && part && !result.ok && result.issues.some(({ code }) => code === "missing")) {
      while (await nextUpload(reader, streamed));
    }
    return withUploads(result, form, reader, part);
  } catch (error) {
    if (!(error instanceof MalformedForm)) throw error;
    return refusedAt(error.field === undefined ? [] : [error.field], error.report, options);
  }
}

export async function readFormBody(
  form: Form,
  bytes: Bytes,
  contentType: string | null,
  options: Options,
): Promise<Result<unknown>> {
  if (essenceOf(contentType) === MULTIPART) {
    return readMultipartBody(form, readerOf(bytes), contentType ?? "", options);
  }
  const charset = charsetOf(contentType);
  const text = charset ? escaped(bytes) : decodeUtf8(bytes)?.replace(/^\ufeff/, "");
  if (text === undefined) return refusedAt([], wrongCharset(undefined), options);
  if (JSON_BODY.test(text)) return refusedAt([], jsonForForm(), options);
  const { codec, style = FORM_STYLE } = form;
  const escapes = charset ? escapesIn(charset) : undefined;
  return withUploads(await readUrlEncoded(codec, text, style, options, escapes), form);
}
