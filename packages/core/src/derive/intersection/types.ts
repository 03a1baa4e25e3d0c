import type { AnyObjectCodec } from "../types.js";
import type { NamedFields, NamingOf } from "../wire-names.js";
import type { FieldCodecs, ObjectCodec } from "../../codecs/object/types.js";
import type {
  AnyCodec,
  AnyField,
  CodecMembers,
  MayBeAbsent,
  PresentInput,
} from "../../types/codec.js";

/** A key may be absent only where both sides allow it. Any other mark of either side holds. */
type BothMarks<A, B> = [MayBeAbsent<A>, MayBeAbsent<B>] extends [true, true]
  ? A | B
  : Exclude<A | B, "optional" | "default">;

/** What `intersection` gives for unions and records, and for a field that both sides declare. */
export interface IntersectionCodec<
  A extends AnyField,
  B extends AnyField,
  M = never,
> extends CodecMembers {
  readonly "~typed": A["~typed"] & B["~typed"];
  readonly "~encoded": A["~encoded"] & B["~encoded"];
  readonly "~input": PresentInput<A> & PresentInput<B>;
  readonly "~marks": M;
  readonly "~left": A;
  readonly "~right": B;
  readonly "~parts": A | B;
}

/** The fields of the intersection of two objects. */
export type BothFields<F extends FieldCodecs, G extends FieldCodecs> = {
  [K in keyof (F & G)]: K extends keyof F
    ? K extends keyof G
      ? IntersectionCodec<F[K], G[K], BothMarks<F[K]["~marks"], G[K]["~marks"]>>
      : F[K]
    : G[K & keyof G];
};

type Rejecting = { readonly unknownKeys: "reject" };

type BothKeys<O> = [Extract<O, Rejecting>] extends [never]
  ? [Extract<O, { readonly unknownKeys: "keep" }>] extends [never]
    ? unknown
    : { readonly unknownKeys: "keep" }
  : Rejecting;

type OfObjects<F extends FieldCodecs, O, G extends FieldCodecs, P> = [NamingOf<O>] extends [
  NamingOf<P>,
]
  ? ObjectCodec<
      BothFields<F, G>,
      BothKeys<O | P> & (O extends { readonly naming: infer N } ? { readonly naming: N } : unknown)
    >
  : ObjectCodec<
      BothFields<NamedFields<F, NamingOf<O>>, NamedFields<G, NamingOf<P>>>,
      BothKeys<O | P>
    >;

/** The codec that `intersection` gives. That of two objects is an object codec, unless one has `rest`. */
export type IntersectionOf<A extends AnyCodec, B extends AnyCodec> = A extends AnyObjectCodec
  ? B extends AnyObjectCodec
    ? [Extract<A["~options"] | B["~options"], { readonly rest: unknown }>] extends [never]
      ? OfObjects<A["~fields"], A["~options"], B["~fields"], B["~options"]>
      : IntersectionCodec<A, B>
    : IntersectionCodec<A, B>
  : IntersectionCodec<A, B>;
