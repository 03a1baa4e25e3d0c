import {
  decodeEntriesAsync,
  FORM_STYLE,
  type Node,
  type Options,
  type Result,
} from "@twoway/core/internal";
import type { Bytes } from "../wire/bytes.js";
import { essenceOf, MULTIPART } from "../wire/media-type.js";
import type { Pair } from "../wire/strings.js";
import { readUrlEncoded, syntaxIssue } from "./read-strings.js";

const NOT_UTF8 = "expected text in UTF-8, got other bytes";

/**
 * The name of a text field that was not UTF-8. `formData` puts replacement characters in such a
 * text, so a text that has one must stand in the bytes as it is.
 */
function bentField(pairs: readonly Pair[], bytes: Bytes): string | undefined {
  const byteForByte = (input: Uint8Array): string => new TextDecoder("latin1").decode(input);
  let whole: string | undefined;
  let from = 0;
  for (const [name, value] of pairs) {
    if (typeof value !== "string" || !value.includes("\ufffd")) continue;
    const sent = `${byteForByte(new TextEncoder().encode(value))}\r\n--`;
    const at = (whole ??= byteForByte(bytes)).indexOf(sent, from);
    if (at < 0) return name;
    from = at + sent.length;
  }
  return undefined;
}

export async function readFormBody(
  codec: Node,
  bytes: Bytes,
  contentType: string | null,
  options: Options,
): Promise<Result<unknown>> {
  const isMultipart = essenceOf(contentType) === MULTIPART;
  let content: Pair[] | string;
  try {
    content = isMultipart
      ? [
          ...(await new Response(bytes, {
            headers: { "content-type": contentType ?? "" },
          }).formData()),
        ]
      : new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return syntaxIssue([], isMultipart ? "the multipart form is malformed" : NOT_UTF8);
  }
  if (typeof content === "string") return readUrlEncoded(codec, content, FORM_STYLE, options);
  const bent = bentField(content, bytes);
  return bent === undefined
    ? decodeEntriesAsync(codec, content, FORM_STYLE, options)
    : syntaxIssue([bent], NOT_UTF8);
}
