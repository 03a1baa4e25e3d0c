// `multipart/form-data`, by RFC 7578. `Response.formData` would not do: runtimes differ in what they
// refuse, put replacement characters in broken text, and do not show a text part's type.
import {
  brokenMultipart,
  fromBase64,
  longPartHeaders,
  wrongCharset,
  type MultipartFault,
  type Report,
} from "@twoway/core/internal";
import type { Bytes } from "../wire/bytes.js";
import { readUtf8, textReader, type TextReader } from "../wire/form-text.js";
import { charsetOf, essenceOf, isJsonType } from "../wire/media-type.js";
import { percentDecode, type Pair } from "../wire/strings.js";

const CR = 13;
const DASH = 45;
/** The most bytes in the headers of one part. */
const MAX_HEADER_BYTES = 16_384;

/** Why a form cannot be read, with the field's name where that is known. */
export class MalformedForm extends Error {
  constructor(
    readonly report: Report,
    readonly field?: string,
  ) {
    super(report.message);
  }
}

const malformed = (fault: MultipartFault, field?: string): MalformedForm =>
  new MalformedForm(brokenMultipart(fault), field);

/**
 * The parameters of a header. Browsers do not escape backslashes, so a quote ends a value only
 * before a `;` or the end of the header.
 */
function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  const next = /;\s*([^\s=;]+)\s*=\s*(?:"(.*?)"\s*(?=;|$)|([^";]*)(?=;|$))/sy;
  next.lastIndex = header.indexOf(";");
  for (let found; (found = next.exec(header));) {
    const [, name = "", quoted, bare = ""] = found;
    parameters.set(name.toLowerCase(), quoted?.replaceAll('\\"', '"') ?? bare.trim());
  }
  return parameters;
}

/** A name with HTML's escapes undone, or from its `name*=utf-8''…` form, which .NET writes. */
function nameIn(parameters: ReadonlyMap<string, string>, key: string): string | undefined {
  const extended = /^utf-8'[^']*'(.*)$/i.exec(parameters.get(`${key}*`) ?? "")?.[1];
  const plain = parameters.get(key)?.replace(/%(?:22|0D|0A)/g, decodeURIComponent);
  return (extended && percentDecode(extended)) || plain;
}

/**
 * The offset of the next `marker`, or -1. A marker starts with a CR, and is either short or has no
 * other CR, so the search takes linear time.
 */
function find(bytes: Uint8Array, marker: Uint8Array, from: number): number {
  for (let at = bytes.indexOf(CR, from); at >= 0; at = bytes.indexOf(CR, at + 1)) {
    let length = 1;
    while (length < marker.length && bytes[at + length] === marker[length]) length++;
    if (length === marker.length) return at;
  }
  return -1;
}

const ascii = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Each part, from the line break after its boundary. Text before and after the parts is skipped. */
function splitParts(bytes: Bytes, boundary: string): Bytes[] {
  const delimiter = ascii(`\r\n--${boundary}`);
  const parts: Bytes[] = [];
  // The first boundary needs no line break before it.
  const leads = delimiter.subarray(2).every((byte, index) => bytes[index] === byte);
  let at = leads ? -2 : find(bytes, delimiter, 0);
  if (at === -1) throw malformed("otherBoundary");
  for (;;) {
    let start = at + delimiter.length;
    if (bytes[start] === DASH && bytes[start + 1] === DASH) return parts;
    while (bytes[start] === 32 || bytes[start] === 9) start++;
    if (start < bytes.length && bytes[start] !== CR) throw malformed("lineEnding");
    at = find(bytes, delimiter, start);
    if (at < 0) throw malformed("unclosed");
    parts.push(bytes.subarray(start, at));
  }
}

function headersOf(head: string): Map<string, string> {
  const lines = head.replace(/\r\n[ \t]/g, " ").split("\r\n");
  return new Map(
    lines.map((line) => {
      const colon = line.indexOf(":");
      return [line.slice(0, colon).trim().toLowerCase(), line.slice(colon + 1).trim()];
    }),
  );
}

function contentOf(sent: Bytes, encoding: string, name: string): Bytes {
  if (/^(?:[78]bit|binary)?$/i.test(encoding)) return sent;
  const text = /^base64$/i.test(encoding) ? readUtf8(sent) : undefined;
  const decoded = text === undefined ? undefined : fromBase64(text.replace(/\s/g, ""));
  if (!decoded) throw malformed("transferEncoding", name);
  return decoded as Bytes;
}

class PartReader {
  private readonly blankLine = ascii("\r\n\r\n");
  private readonly readText: TextReader;

  constructor(private readonly charset: string | undefined) {
    this.readText = textReader(charset);
  }

  read(part: Bytes): Pair {
    const blank = find(part, this.blankLine, 0);
    // A part with no content may share its blank line with the next boundary.
    const end = blank < 0 && part.at(-2) === CR ? part.length - 2 : blank;
    if (end < 0) throw malformed("noBlankLine");
    if (end > MAX_HEADER_BYTES) throw new MalformedForm(longPartHeaders(MAX_HEADER_BYTES));
    const head = readUtf8(part.subarray(0, end)) ?? this.readText(part.subarray(0, end));
    if (head === undefined) throw new MalformedForm(wrongCharset(this.charset));

    const headers = headersOf(head);
    const disposition = parametersOf(headers.get("content-disposition") ?? "");
    const name = nameIn(disposition, "name");
    if (name === undefined) throw malformed("noName");
    const encoding = headers.get("content-transfer-encoding") ?? "";
    const content = contentOf(part.subarray(end + 4), encoding, name);
    const type = headers.get("content-type") ?? "text/plain";
    const filename = nameIn(disposition, "filename");
    if (filename !== undefined) return [name, new File([content], filename, { type })];

    const text = this.textOf(content, charsetOf(type), name);
    // A JSON list becomes a nameless file, whose type distinguishes it from a string in brackets.
    const isList = isJsonType(essenceOf(type)) && /^\s*\[/.test(text);
    return [name, isList ? new File([text], "", { type }) : text];
  }

  /**
   * Clients label text parts with a default charset whatever they hold, so UTF-8 is tried first.
   */
  private textOf(content: Bytes, label: string | undefined, name: string): string {
    const text = label ? (readUtf8(content) ?? textReader(label)(content)) : this.readText(content);
    if (text === undefined) throw new MalformedForm(wrongCharset(label ?? this.charset), name);
    return text;
  }
}

/** The fields of a body. Throws a `MalformedForm`. */
export function readMultipart(bytes: Bytes, contentType: string): Pair[] {
  const boundary = parametersOf(contentType).get("boundary");
  if (!boundary) {
    throw malformed("noBoundary");
  }
  const reader = new PartReader(charsetOf(contentType));
  return splitParts(bytes, boundary).map((part) => reader.read(part));
}
