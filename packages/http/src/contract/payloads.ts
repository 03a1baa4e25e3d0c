// The types that the client and the server send and receive, derived from a definition.
import type { AnyField, Codec, Encodable, Flat, Infer, Input } from "@twoway/core/internal";
import type { EventsBody, FormBody, NoBody, RawBody, ReplyWith, StreamedFormBody } from "./body.js";
import type { ContractOptions } from "./definition.js";
import type { Upload } from "./form-options.js";
import type { TextPart } from "./endpoint.js";

/** What may be sent as a `raw` body. */
export type RawInput = string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array>;

/** Headers to send. A list stands for a repeated header, and `undefined` for none. */
export type HeadersInput =
  | Headers
  | readonly (readonly [name: string, value: string])[]
  | Readonly<Record<string, string | readonly string[] | undefined>>;

/** How a browser is to keep a cookie. */
export interface CookieAttributes {
  /** Default: `"/"`. */
  readonly path?: string | undefined;
  readonly domain?: string | undefined;
  /** In seconds. With neither this nor `expires`, the cookie ends with the browser's session. */
  readonly maxAge?: number | undefined;
  readonly expires?: Date | undefined;
  /** Hides the cookie from scripts. Default: `true`. */
  readonly httpOnly?: boolean | undefined;
  /** Sends the cookie only over HTTPS. Default: `true`. */
  readonly secure?: boolean | undefined;
  /** Default: `"lax"`. */
  readonly sameSite?: "strict" | "lax" | "none" | undefined;
  readonly partitioned?: boolean | undefined;
}

/** A cookie for a reply to set or remove. To remove one, give the `path` and `domain` that it has. */
export type SetCookie<Value> = CookieAttributes &
  (
    | { readonly value: Value; readonly remove?: never }
    | { readonly remove: true; readonly value?: never }
  );

/** A form's value, where the files in the field `Name` are still arriving. */
type WithUploads<T, Name> = { [K in keyof T]: K extends Name ? Arriving<T[K]> : T[K] };

type Arriving<T> = T extends readonly unknown[]
  ? AsyncIterable<Upload>
  : T extends File
    ? Upload
    : T;

/** What the receiving end gets for a codec or body. */
export type Received<B> = B extends AnyField
  ? Infer<B>
  : B extends RawBody
    ? Uint8Array<ArrayBuffer>
    : B extends FormBody<infer C>
      ? B extends StreamedFormBody<C, infer Name>
        ? WithUploads<Infer<C>, Name>
        : Infer<C>
      : B extends EventsBody<infer C>
        ? AsyncIterableIterator<Infer<C>>
        : B extends ReplyWith<infer Inner>
          ? Received<Inner>
          : undefined;

/** `Value`, if the codec can write. If not, no value fits, and the type error says why. */
type Written<C, Value> = C extends Encodable
  ? Value
  : { readonly "a one-way step cannot be written": never };

/** What the sending end gives for a codec or body. */
export type Sent<B> = B extends AnyField
  ? Written<B, Input<B>>
  : B extends RawBody
    ? RawInput
    : B extends FormBody<infer C>
      ? Written<C, Input<C>>
      : B extends EventsBody<infer C>
        ? AsyncIterable<Written<C, Input<C>>>
        : B extends ReplyWith<infer Inner>
          ? Sent<Inner>
          : undefined;

/** A part of a request as the route declares it. */
export type PartOf<D, Part extends string> = Part extends keyof D ? D[Part] : NoBody;

/** The replies of a contract with the options `D`, which override those of the contracts around it. */
export type WithResponses<Outer, D> = D extends { readonly responses: infer Own }
  ? Omit<Outer, keyof Own> & Own
  : Outer;

/** The types of a codec that has the fields of two. */
type Merged<A, B> = A extends AnyField
  ? B extends AnyField
    ? Codec<Flat<Infer<A> & Infer<B>>, unknown, Flat<Sent<A> & Sent<B>>>
    : never
  : never;

/** A route's definition `D` with `Shared`, which is what the contracts around it declare. */
export type WithShared<Shared, D> = keyof Shared extends never
  ? D
  : Omit<D, keyof Shared> & {
      readonly [K in keyof Shared]: K extends keyof D
        ? K extends TextPart
          ? Merged<Shared[K], D[K]>
          : D[K]
        : Shared[K];
    };

/**
 * What a contract with the options `O` shares with its routes, inside contracts that share `Outer`.
 * `O` is `ContractOptions` itself for a contract that has none and is written inside another.
 */
export type SharedBy<Outer, O> = ContractOptions extends O
  ? Outer
  : WithShared<Outer, Pick<O, keyof O & (TextPart | "validation")>>;

/** A route, matched by its members alone: checking its definition again would be slow. */
export interface RouteWith<D> {
  readonly definition: D;
}

/** The replies that a route's definition declares itself. */
export type OwnResponses<D> = D["responses" & keyof D];
