// `multipart/form-data`, by RFC 7578. `Response.formData` would not do: runtimes differ in what they
// refuse, put replacement characters in broken text, and do not show a text part's type.
import { fromBase64, quote, wrongCharset } from "@twoway/core/internal";
import type { Body } from "../contract/body.js";
import { limitsOf } from "../contract/form-options.js";
import { ByteBuffer, type Bytes } from "../wire/byte-buffer.js";
import type { ChunkReader } from "../wire/bytes.js";
import { textReader, type TextReader } from "../wire/form-text.js";
import { charsetOf, essenceOf, isJsonType } from "../wire/media-type.js";
import { percentDecode, type Pair } from "../wire/strings.js";
import { decodeUtf8 } from "../wire/utf8.js";
import { Refusal } from "./refusal.js";
import { malformed, MalformedForm, PartSplitter } from "./split-parts.js";

const LARGE_CHUNK_BYTES = 4096;

/** What the headers of a part say. */
export interface Part {
  readonly name: string;
  readonly filename: string | undefined;
  readonly type: string;
  /** The transfer encoding, unless the content is sent as it is. */
  readonly encoding: string | undefined;
  readonly headerBytes: number;
}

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

function headersOf(head: string): Map<string, string> {
  const lines = head.replace(/\r\n[ \t]/g, " ").split("\r\n");
  return new Map(
    lines.map((line) => {
      const colon = line.indexOf(":");
      return [line.slice(0, colon).trim().toLowerCase(), line.slice(colon + 1).trim()];
    }),
  );
}

function contentOf(sent: Bytes, { encoding, name }: Part): Bytes {
  if (encoding === undefined) return sent;
  const text = /^base64$/i.test(encoding) ? decodeUtf8(sent) : undefined;
  const decoded = text === undefined ? undefined : fromBase64(text.replace(/\s/g, ""));
  if (!decoded) throw malformed("transferEncoding", name);
  return decoded as Bytes;
}

/** Reads the parts of a form in order. It throws a `MalformedForm`, or past a limit a `Refusal`. */
export class MultipartReader {
  private readonly splitter: PartSplitter;
  private readonly limits: ReturnType<typeof limitsOf>;
  private readonly charset: string | undefined;
  private readonly readText: TextReader;
  private parts = 0;
  private partBytes = 0;
  private bufferedBytes = 0;

  constructor(source: ChunkReader, contentType: string, form: Body & { format: "form" }) {
    const boundary = parametersOf(contentType).get("boundary");
    if (!boundary) throw malformed("noBoundary");
    this.splitter = new PartSplitter(source, boundary);
    this.limits = limitsOf(form);
    this.charset = charsetOf(contentType);
    this.readText = textReader(this.charset);
  }

  /** Moves on to the next part, if there is one. */
  async nextPart(): Promise<Part | undefined> {
    const bytes = await this.splitter.nextHeaders();
    if (!bytes) return undefined;
    const { maxParts } = this.limits;
    if (++this.parts > maxParts)
      throw new Refusal(413, `The form has more than ${maxParts} parts.`);
    this.partBytes = 0;
    const head = decodeUtf8(bytes) ?? this.readText(bytes);
    if (head === undefined) throw new MalformedForm(wrongCharset(this.charset));

    const headers = headersOf(head);
    const disposition = parametersOf(headers.get("content-disposition") ?? "");
    const name = nameIn(disposition, "name");
    if (name === undefined) throw malformed("noName");
    const encoding = headers.get("content-transfer-encoding") ?? "";
    return {
      name,
      filename: nameIn(disposition, "filename"),
      type: headers.get("content-type") ?? "text/plain",
      encoding: /^(?:[78]bit|binary)?$/i.test(encoding) ? undefined : encoding,
      headerBytes: bytes.length,
    };
  }

  /** The next bytes of the current part, or `undefined` at its end. */
  async readChunk({ name }: Part): Promise<Uint8Array | undefined> {
    const chunk = await this.splitter.read();
    const { maxPartBytes } = this.limits;
    this.partBytes += chunk?.length ?? 0;
    if (this.partBytes <= maxPartBytes) return chunk;
    throw new Refusal(413, `The part ${quote(name)} is larger than ${maxPartBytes} bytes.`);
  }

  /** The current part as text or as a `File`. */
  async readWhole(part: Part): Promise<Pair> {
    const { name, filename, type } = part;
    const buffer = new ByteBuffer();
    this.countBuffered(part.headerBytes);
    // A `File` copies its pieces, so the large ones need no copy of their own before that.
    const pieces: Bytes[] = [];
    const isPlainFile = filename !== undefined && part.encoding === undefined;
    for (let chunk; (chunk = await this.readChunk(part));) {
      this.countBuffered(chunk.length);
      if (isPlainFile && chunk.length >= LARGE_CHUNK_BYTES)
        pieces.push(buffer.take(), chunk as Bytes);
      else buffer.append(chunk);
    }
    const content = contentOf(buffer.take(), part);
    if (filename !== undefined) return [name, new File([...pieces, content], filename, { type })];

    const text = this.textOf(content, charsetOf(type), name);
    // A JSON list becomes a nameless file, whose type distinguishes it from a string in brackets.
    const isList = isJsonType(essenceOf(type)) && /^\s*\[/.test(text);
    return [name, isList ? new File([text], "", { type }) : text];
  }

  private countBuffered(bytes: number): void {
    const { maxBufferedBytes } = this.limits;
    this.bufferedBytes += bytes;
    if (this.bufferedBytes <= maxBufferedBytes) return;
    throw new Refusal(413, `The form's fields are larger than ${maxBufferedBytes} bytes.`);
  }

  /**
   * Clients label text parts with a default charset whatever they hold, so UTF-8 is tried first.
   */
  private textOf(content: Bytes, label: string | undefined, name: string): string {
    const text = label
      ? (decodeUtf8(content) ?? textReader(label)(content))
      : this.readText(content);
    if (text === undefined) throw new MalformedForm(wrongCharset(label ?? this.charset), name);
    return text;
  }
}
