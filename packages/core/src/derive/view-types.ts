import type { IntersectionCodec } from "./intersection/types.js";
import type { ArrayCodec } from "../codecs/array.js";
import type { QuotedCodec } from "../codecs/as-string.js";
import type { LazyCodec } from "../codecs/lazy.js";
import type { MapCodec } from "../codecs/map.js";
import type { FieldCodecs, ObjectCodec, WithRest } from "../codecs/object/types.js";
import type { KeyCodec, RecordCodec } from "../codecs/record.js";
import type { SetCodec } from "../codecs/set.js";
import type { TupleCodec } from "../codecs/tuple.js";
import type { VersionedCodec } from "../codecs/versioned/types.js";
import type { TaggedCodec } from "../codecs/union/tagged.js";
import type { UnionCodec } from "../codecs/union/types.js";
import type { ReadonlyCodec } from "../modifiers/readonly.js";
import type { Branded, Nullable, Remarked } from "../modifiers/types.js";
import type { AnyCodec, AnyField } from "../types/codec.js";

type IsGone<M, Name> = true extends (
  M extends { views: infer Names; masked: false } ? (Name extends Names ? false : true) : false
)
  ? true
  : false;

/** The fields of a view of an object. */
export type ViewFields<F extends FieldCodecs, Name> = {
  [K in keyof F as IsGone<F[K]["~marks"], Name> extends true ? never : K]: ViewOf<F[K], Name>;
};

/** The views of a list or a table of codecs. */
export type ViewOfEach<All, Name> = { [K in keyof All]: ViewOf<All[K], Name> };

/** Tells the compiler what it cannot see for a codec that is still generic. */
type As<T, Bound> = T extends Bound ? T : never;

/** The codec that `view` gives. A part that is annotated as a `Codec<T>` keeps its `T`. */
export type ViewOf<C, Name> = C extends {
  "~fields": infer F extends FieldCodecs;
  "~options": infer O;
}
  ? ObjectCodec<ViewFields<F, Name>, O extends { rest: infer R } ? WithRest<O, ViewOf<R, Name>> : O>
  : C extends { "~marked": infer Inner; "~marks": infer M }
    ? Remarked<As<ViewOf<Inner, Name>, AnyField>, M>
    : C extends { "~item": infer Item }
      ? ArrayCodec<As<ViewOf<Item, Name>, AnyCodec>>
      : C extends { "~nullable": infer Inner }
        ? Nullable<As<ViewOf<Inner, Name>, AnyField>>
        : C extends { "~members": infer M; "~unknownTag": infer U extends string }
          ? UnionCodec<As<ViewOfEach<M, Name>, readonly AnyCodec[]>, U>
          : ViewOfRarer<C, Name>;

type ViewOfRarer<C, Name> = C extends { "~key": infer K extends KeyCodec; "~value": infer V }
  ? RecordCodec<K, As<ViewOf<V, Name>, AnyCodec>>
  : C extends { "~items": infer I; "~rest": infer R }
    ? TupleCodec<
        As<ViewOfEach<I, Name>, readonly AnyCodec[]>,
        As<ViewOf<R, Name>, AnyCodec | undefined>
      >
    : C extends { "~tagKey": infer K extends string; "~tagged": infer M; "~otherwise": infer O }
      ? TaggedCodec<
          K,
          As<ViewOfEach<M, Name>, Readonly<Record<string, AnyCodec>>>,
          As<ViewOf<O, Name>, AnyCodec>
        >
      : C extends { "~target": infer Target }
        ? LazyCodec<As<ViewOf<Target, Name>, AnyCodec>>
        : C extends { "~setItem": infer Item }
          ? SetCodec<As<ViewOf<Item, Name>, AnyCodec>>
          : C extends MapCodec<infer K, infer V, infer Form>
            ? MapCodec<As<ViewOf<K, Name>, AnyCodec>, As<ViewOf<V, Name>, AnyCodec>, Form>
            : C extends { "~quoted": infer Inner; "~encoded": infer E }
              ? QuotedCodec<As<ViewOf<Inner, Name>, AnyField>, E>
              : C extends { "~branded": infer Inner; "~brandName": infer Brand extends string }
                ? Branded<As<ViewOf<Inner, Name>, AnyField>, Brand>
                : C extends { "~readonly": infer Inner }
                  ? ReadonlyCodec<As<ViewOf<Inner, Name>, AnyField>>
                  : C extends { "~left": infer A; "~right": infer B; "~marks": infer M }
                    ? IntersectionCodec<
                        As<ViewOf<A, Name>, AnyField>,
                        As<ViewOf<B, Name>, AnyField>,
                        M
                      >
                    : C extends VersionedCodec<infer K, infer Newest, infer N, infer Writable>
                      ? VersionedCodec<K, As<ViewOf<Newest, Name>, AnyCodec>, N, Writable>
                      : C;
