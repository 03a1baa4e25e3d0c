// The types that the client and the server send and receive, derived from a definition.
import type { AnyField, Encodable, Infer, Input } from "@twoway/core/internal";
import type { EventsBody, FormBody, NoBody, RawBody } from "./body.js";

/** What may be sent as a `raw` body. */
export type RawInput = string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array>;

/** Headers to send. A list stands for a repeated header, and `undefined` for none. */
export type HeadersInput =
  | Headers
  | readonly (readonly [name: string, value: string])[]
  | Readonly<Record<string, string | readonly string[] | undefined>>;

/** What the receiving end gets for a codec or body. */
export type Received<B> = B extends AnyField
  ? Infer<B>
  : B extends RawBody
    ? Uint8Array<ArrayBuffer>
    : B extends FormBody<infer C>
      ? Infer<C>
      : B extends EventsBody<infer C>
        ? AsyncIterableIterator<Infer<C>>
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
        : undefined;

/** A part of a request as the route declares it. */
export type PartOf<D, Part extends string> = D extends { readonly [K in Part]: infer B }
  ? B
  : NoBody;

/** The replies of a route or contract `D`, which override those of the contracts around it. */
export type WithResponses<Outer, D> = D extends { readonly responses: infer Own }
  ? Omit<Outer, keyof Own> & Own
  : Outer;
