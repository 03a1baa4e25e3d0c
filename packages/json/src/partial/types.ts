import type { AnyField, Brand, Flat, Infer, Issue, Json } from "@twoway/core/internal";

/** The types that are never shown in part. */
type Whole = number | bigint | boolean | null | undefined | ((...args: never[]) => unknown);

/** Whether an object has a method, as a `Date`, a `Set` and most instances of classes do. */
type HasMethod<T> = true extends {
  [K in keyof T]-?: 0 extends 1 & T[K]
    ? never
    : T[K] extends (...args: never[]) => unknown
      ? true
      : never;
}[keyof T]
  ? true
  : false;

/** For a codec whose type shows only its typed side, such as one that is declared as `Codec<T>`. */
type PartialTyped<T> = Json extends T
  ? T
  : T extends Whole
    ? T
    : T extends string
      ? T extends Pick<Brand<never>, "~brand">
        ? string
        : T
      : T extends readonly unknown[]
        ? PartialList<T>
        : HasMethod<T> extends true
          ? T
          : Record<never, never> extends T
            ? { [K in keyof T]: PartialTyped<T[K]> }
            : { [K in keyof T]?: PartialTyped<T[K]> };

type PartialList<T extends readonly unknown[]> = T[number][] extends T
  ? T extends unknown[]
    ? PartialTyped<T[number]>[]
    : readonly PartialTyped<T[number]>[]
  : { [K in keyof T]?: PartialTyped<T[K]> };

/** Whether a field is a `literal` that must be there. */
type IsLiteral<C> = C extends { readonly "~literal": unknown }
  ? true
  : C extends { readonly "~marked": infer Inner; readonly "~marks": infer Marks }
    ? "optional" extends Marks
      ? false
      : IsLiteral<Inner>
    : false;

type LiteralKeys<F> = { [K in keyof F]: IsLiteral<F[K]> extends true ? K : never }[keyof F];

type PartialFields<T, F> = {
  [K in keyof T]?: K extends keyof F ? PartialOf<F[K]> : PartialTyped<T[K]>;
};

type PartialObject<T, F, IsMember> = IsMember extends true
  ? Flat<PartialFields<T, F> & Pick<T, LiteralKeys<F> & keyof T>>
  : Flat<PartialFields<T, F>>;

type PartialItems<I> = { -readonly [K in keyof I]?: PartialOf<I[K]> };

type PartialTuple<I, Rest> = I extends readonly unknown[]
  ? Rest extends AnyField
    ? [...PartialItems<I>, ...PartialOf<Rest>[]]
    : PartialItems<I>
  : never;

type PartialRecord<T, C> = { [K in keyof T]: PartialOf<C> };

/** `IsMember` says that a union has picked the codec, so that its literal fields are there. */
type PartialOf<C, IsMember = false> = C extends AnyField
  ? C extends { readonly "~marked": infer Inner }
    ? PartialOf<Inner, IsMember>
    : C extends { readonly "~nullable": infer Inner }
      ? PartialOf<Inner, IsMember> | null
      : C extends { readonly "~fields": infer F }
        ? "~class" extends keyof C
          ? C["~typed"]
          : PartialObject<C["~typed"], F, IsMember>
        : C extends { readonly "~item": infer Item }
          ? PartialOf<Item>[]
          : C extends { readonly "~items": infer Items; readonly "~rest": infer Rest }
            ? PartialTuple<Items, Rest>
            : C extends { readonly "~key": unknown; readonly "~value": infer Value }
              ? PartialRecord<C["~typed"], Value>
              : C extends { readonly "~members": infer M extends readonly AnyField[] }
                ? PartialOf<M[number], true> | Exclude<C["~typed"], M[number]["~typed"]>
                : C extends { readonly "~tagged": infer M; readonly "~otherwise": infer Other }
                  ? PartialOf<M[keyof M] | Other>
                  : C extends { readonly "~parts": string } | { readonly "~quoted": unknown }
                    ? C["~typed"]
                    : PartialTyped<C["~typed"]>
  : never;

/**
 * What `parsePartial` knows of a codec's value before the text ends. Any field may be absent, at any
 * depth, except the tag of a union. A date, a set, an instance or another conversion is whole.
 */
export type PartialValue<C extends AnyField> = PartialOf<C>;

/** One step of `parsePartial`: the value so far, or with `done` the result for the whole text. */
export type PartialStep<C extends AnyField> =
  | { done: false; value: PartialValue<C> }
  | { done: true; ok: true; value: Infer<C>; warnings?: Issue[]; moreWarnings?: number }
  | { done: true; ok: false; issues: Issue[] };
