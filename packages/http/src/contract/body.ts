import {
  checkOptions,
  DefinitionError,
  describeValue,
  FORM_STYLE,
  nodeOf,
  quote,
  type AnyCodec,
  type AnyField,
  type Input,
  type Node,
  type Style,
  type Options,
  type Result,
} from "@twoway/core/internal";
import { readEvents } from "../client/read-events.js";
import { writeForm } from "../client/write-form.js";
import { rawContent } from "../wire/bytes.js";
import { isMediaRange } from "../wire/media-type.js";
import { checkPartLimits, PART_LIMITS, streamedField } from "./form-options.js";
import type { PartLimits, StreamedField } from "./form-options.js";
import { withStyles, type ParameterStyles } from "./styles.js";

/** The type of `noBody`. */
export interface NoBody {
  readonly format: "none";
}

/** What `raw` gives. */
export interface RawBody {
  readonly format: "raw";
  readonly contentType: string;
}

/** What `form` gives. */
export interface FormBody<C extends AnyCodec = AnyCodec> {
  readonly format: "form";
  readonly codec: C;
}

/** What `form` gives with the option `stream`. `Name` is the field that streams. */
export interface StreamedFormBody<
  C extends AnyCodec = AnyCodec,
  Name = string,
> extends FormBody<C> {
  readonly streamed: { readonly name: Name };
}

/** What `events` gives. */
export interface EventsBody<C extends AnyCodec = AnyCodec> {
  readonly format: "events";
  readonly codec: C;
}

/** What `withHeaders` and `withCookies` give. `Parts` holds their codecs. */
export interface ReplyWith<B = unknown, Parts = unknown> {
  readonly "~body": B;
  readonly "~parts": Parts;
}

/** What a route may take. A codec means JSON. */
export type RequestBody = AnyField | NoBody | RawBody | FormBody;

/** What a route may answer with. A codec means JSON. */
export type ReplyBody = AnyCodec | NoBody | RawBody | EventsBody | ReplyWith;

/**
 * A body of any kind, in the form that the handler, the client and `toOpenApi` use. `raw`, `form` and
 * `events` bring the client's code for their kind, so that a client of JSON routes bundles none of it.
 */
export type Body =
  | NoBody
  | (RawBody & { readonly write: typeof rawContent })
  | { readonly format: "json"; readonly codec: Node; readonly contentType: string }
  | (PartLimits & {
      readonly format: "form";
      readonly codec: Node;
      readonly write: typeof writeForm;
      readonly style?: Style;
      readonly multipart?: boolean | undefined;
      readonly streamed?: StreamedField;
    })
  | {
      readonly format: "events";
      readonly codec: Node;
      readonly read: typeof readEvents;
      readonly id?: (event: never) => string;
      /** From `namedEvents`: the codec for each name. `codec` is then an object of them all. */
      readonly named?: ReadonlyMap<string, Node>;
      readonly end?: string | undefined;
      readonly requireEnd?: boolean | undefined;
    };

/** A declared reply: its body, and any typed headers and cookies. */
export type DeclaredReply = Body & {
  readonly headers?: Node;
  readonly readHeaders?: (headers: Headers, options: Options) => Promise<Result<unknown>>;
  readonly cookies?: Node;
};

/** Neither a body nor a content type. */
export const noBody: NoBody = { format: "none" };

/**
 * Bytes as they are. With a range such as `image/*`, the sender names the type: in a `Blob`, or in
 * a `content-type` header.
 *
 * @example
 * route({ method: "GET", path: "/report", responses: { 200: raw("text/csv") } });
 */
export function raw(contentType: string): RawBody {
  if (typeof contentType === "string" && isMediaRange(contentType)) {
    return { format: "raw", contentType, write: rawContent } as RawBody;
  }
  throw new DefinitionError(
    `raw: expected a content type such as "text/csv" or "image/*", got ${describeValue(contentType)}`,
  );
}

/** Options for `form`. */
export interface FormOptions extends PartLimits {
  /** How the fields that hold a list or an object are written. Default: `"repeated"`. */
  readonly style?: ParameterStyles | undefined;
  /** Sends the form as multipart even where it holds no file. */
  readonly multipart?: boolean | undefined;
}

/**
 * A form whose field `stream` is not held in memory. The route gets an `Upload` for a file there,
 * or an async iterable of them for an array. That field must be sent last.
 *
 * @example
 * form(t.object({ title: t.string, video: t.file }), { stream: "video" });
 */
export function form<C extends AnyCodec, const Name extends keyof Input<C> & string>(
  codec: C,
  options: FormOptions & { readonly stream: Name },
): StreamedFormBody<C, Name>;
/** A request from a form, multipart or URL-encoded. It is read as `decodeForm` reads. */
export function form<C extends AnyCodec>(codec: C, options?: FormOptions): FormBody<C>;
export function form(codec: AnyCodec, options: FormOptions & { stream?: string } = {}): FormBody {
  const { style: styles, stream, multipart, ...limits } = options;
  const unknown = Object.keys(limits).find((key) => !PART_LIMITS.includes(key as never));
  if (unknown !== undefined)
    throw new DefinitionError(`form: there is no option ${quote(unknown)}`);
  checkPartLimits(limits);
  const node = nodeOf(codec, "form");
  const style = withStyles(FORM_STYLE, styles, node, "form, style");
  const streamed = stream !== undefined && { streamed: streamedField(node, stream) };
  return {
    format: "form",
    write: writeForm,
    codec,
    style,
    multipart,
    ...limits,
    ...streamed,
  } as FormBody;
}

/**
 * A reply of server-sent events, each of them JSON. It is an async iterable on both ends.
 *
 * @example
 * route({ method: "GET", path: "/orders/live", responses: { 200: events(Order) } });
 */
export function events<C extends AnyCodec>(
  codec: C,
  options?: {
    /** Gives an event its id. An `EventSource` that reconnects sends the last as `Last-Event-ID`. */
    readonly id?: (event: Input<C>) => string;
    /**
     * The data of the event that ends the stream, such as `"[DONE]"`. The server sends it last, and
     * the client throws if the stream ends without it.
     */
    readonly end?: string | undefined;
    /** With `false`, the client also takes a stream that ends without `end`. */
    readonly requireEnd?: boolean | undefined;
  },
): EventsBody<C> {
  checkOptions(options, ["id", "end", "requireEnd"]);
  nodeOf(codec, "events");
  // If a misspelt `end` were ignored, a stream that was cut off would look complete.
  const unknown = Object.keys(options ?? {}).find((key) => !/^(id|end|requireEnd)$/.test(key));
  if (unknown !== undefined)
    throw new DefinitionError(`events: there is no option ${quote(unknown)}`);
  const end = options?.end;
  if (end !== undefined && (typeof end !== "string" || !/^[^\r\n\p{Surrogate}]+$/u.test(end))) {
    throw new DefinitionError(
      `events: expected end to be one line of text, such as "[DONE]", got ${describeValue(end)}`,
    );
  }
  return { ...options, format: "events", read: readEvents, codec } as EventsBody<C>;
}
