// The event stream format, as the section "Server-sent events" of the HTML standard defines it.
import { ByteBuffer } from "../wire/byte-buffer.js";
import { decodeLoosely, decodeUtf8 } from "../wire/utf8.js";

const LF = 10;
const CR = 13;
const LINE_FEED = /*#__PURE__*/ Uint8Array.of(LF);
/** The most bytes before an event's data on its line: a byte-order mark and `data: `. */
const MAX_PREFIX_BYTES = 9;

export interface ServerEvent {
  /** `"message"` where the server gave none. */
  readonly name: string;
  /** Empty where the event has none. */
  readonly data: string;
  /** The event's own `id` field. */
  readonly id?: string;
}

/**
 * Splits bytes into events, in time and memory that do not depend on where the chunks are cut.
 * Unlike an `EventSource`, it can tell whether the stream ended inside an event.
 */
export class EventParser {
  /** The milliseconds that the server last asked a client to wait before it reconnects. */
  retry: number | undefined = undefined;
  /** The start of a line whose end has not arrived yet. */
  private readonly line = new ByteBuffer();
  /** An event's data lines after the first, each after a line feed. */
  private readonly moreData = new ByteBuffer();
  private firstData: string | undefined = undefined;
  private dataBytes = 0;
  private name = "";
  private id: string | undefined = undefined;
  private isInEvent = false;
  private isFirstLine = true;
  private afterCarriageReturn = false;

  /** `failure` makes the error that is thrown for a stream that cannot be read. */
  constructor(
    private readonly maxBytes: number,
    private readonly failure: (reason: string) => Error,
  ) {}

  /** The events that `chunk` completes. Each is parsed only when it is asked for. */
  *feed(chunk: Uint8Array): Generator<ServerEvent, undefined> {
    let start = 0;
    while (start < chunk.length) {
      if (this.afterCarriageReturn && chunk[start] === LF) start++;
      let end = start;
      while (end < chunk.length && chunk[end] !== LF && chunk[end] !== CR) end++;
      this.afterCarriageReturn = chunk[end] === CR;
      let line = chunk.subarray(start, end);
      this.checkSize(this.line.length + line.length - MAX_PREFIX_BYTES);
      if (end === chunk.length) return void this.line.append(line);
      if (this.line.length) {
        this.line.append(line);
        line = this.line.take();
      }
      const event = this.readLine(line);
      if (event) yield event;
      start = end + 1;
    }
  }

  /** Call at the end of the stream. Returns the unfinished event or line, if there is one. */
  finish(): ServerEvent | undefined {
    const line = this.line.take();
    // A stream may be cut off inside a character, but no UTF-8 character has a byte above 0xF4.
    if (line.some((byte) => byte > 0xf4)) throw this.failure("its events are not UTF-8");
    const text = decodeUtf8(line);
    if (text === undefined) return { name: "message", data: decodeLoosely(line) };
    const isCutInLine = text !== "" && !(this.isFirstLine && text === "\ufeff");
    if (isCutInLine) this.readLine(line);
    return isCutInLine || this.isInEvent ? this.takeEvent() : undefined;
  }

  private checkSize(size: number): void {
    if (!(size <= this.maxBytes)) {
      throw this.failure(`an event is larger than maxBytes (${this.maxBytes})`);
    }
  }

  private decode(bytes: Uint8Array): string {
    const text = bytes.length ? decodeUtf8(bytes) : "";
    if (text === undefined) throw this.failure("its events are not UTF-8");
    return text;
  }

  private readLine(bytes: Uint8Array): ServerEvent | undefined {
    const hasMark = this.isFirstLine && bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    const line = hasMark ? bytes.subarray(3) : bytes;
    this.isFirstLine = false;
    if (!line.length) return this.isInEvent ? this.takeEvent() : undefined;

    // Comments and unknown fields are ignored.
    const text = this.decode(line);
    if (/^retry: ?\d+$/.test(text)) this.retry = Number(text.slice("retry:".length));
    const [prefix, field] = /^(data|event|id)(?:: ?|$)/.exec(text) ?? [];
    if (!prefix) return undefined;
    this.isInEvent = true;
    if (field === "event") this.name = text.slice(prefix.length);
    if (field === "id" && !text.includes("\0")) this.id = text.slice(prefix.length);
    if (field !== "data") return undefined;

    this.dataBytes += line.length - prefix.length;
    if (this.firstData === undefined) this.firstData = text.slice(prefix.length);
    else {
      this.dataBytes++;
      this.moreData.append(LINE_FEED);
      this.moreData.append(line.subarray(prefix.length));
    }
    this.checkSize(this.dataBytes);
    return undefined;
  }

  private takeEvent(): ServerEvent {
    const more = this.moreData.length ? this.decode(this.moreData.take()) : "";
    const event = {
      name: this.name || "message",
      data: (this.firstData ?? "") + more,
      ...(this.id !== undefined && { id: this.id }),
    };
    this.id = undefined;
    this.firstData = undefined;
    this.dataBytes = 0;
    this.name = "";
    this.isInEvent = false;
    return event;
  }
}
