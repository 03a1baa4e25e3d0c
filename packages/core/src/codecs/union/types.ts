import type { AnyCodec, CodecMembers, Flat, PresentInput } from "../../types/codec.js";
import type { Json } from "../../types/json.js";

/** Options for `union`. */
export interface UnionOptions<U extends string> {
  /** An unlisted tag reads as `{ [tagKey]: unknownTag, raw }`, and `raw` is written back. */
  readonly unknownTag?: U;
}

type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** The keys under which each member of `T` has a single value. */
type LiteralKeys<T, All = T> = {
  [K in keyof All]-?: (
    T extends unknown
      ? string extends T[K & keyof T]
        ? false
        : number extends T[K & keyof T]
          ? false
          : true extends IsUnion<T[K & keyof T]>
            ? false
            : T[K & keyof T] extends string | number | boolean
              ? true
              : false
      : never
  ) extends true
    ? K
    : never;
}[keyof All];

type Telling<T, K> = K extends keyof T ? (true extends IsUnion<T[K]> ? K : never) : never;

/** The tag of a union of objects: a literal key that tells members apart, or else any. */
type TagKey<T, K = LiteralKeys<T, Pick<T, keyof T>>> = [Telling<T, K>] extends [never]
  ? K
  : Telling<T, K>;

type Unknown<T, U> = [U] extends [never]
  ? never
  : Flat<{ [K in TagKey<Extract<T, object>> & string]: U } & { raw: { [key: string]: Json } }>;

/** The inputs of a union of codecs. */
export type InputOfEach<C> = C extends AnyCodec ? PresentInput<C> : never;

/** The codec that `union` gives. */
export interface UnionCodec<
  M extends readonly AnyCodec[],
  U extends string = never,
> extends CodecMembers {
  readonly "~typed": M[number]["~typed"] | Unknown<M[number]["~typed"], U>;
  readonly "~encoded":
    M[number]["~encoded"] | ([U] extends [never] ? never : { [key: string]: Json });
  readonly "~input": InputOfEach<M[number]> | Unknown<M[number]["~typed"], U>;
  readonly "~marks": never;
  readonly "~members": M;
  readonly "~unknownTag": U;
  readonly "~parts": M[number];
}
