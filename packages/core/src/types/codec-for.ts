import type { AnyCodec } from "./codec.js";

type Leaf = string | number | bigint | boolean | null | undefined | ((...args: never[]) => unknown);

/** `T` with every key required, so that an optional key that one side lacks is a difference. */
export type AllKeys<T> = T extends Leaf | Date | URL | Uint8Array
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? { keys: AllKeys<K>; values: AllKeys<V> }
    : T extends ReadonlySet<infer Item>
      ? { items: AllKeys<Item> }
      : { -readonly [K in keyof T]-?: AllKeys<T[K]> };

/** `T` with no `readonly`, which says how a value may be used and not what it holds. */
export type Writable<T> = T extends Leaf | Date | URL | Uint8Array
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? Map<Writable<K>, Writable<V>>
    : T extends ReadonlySet<infer Item>
      ? Set<Writable<Item>>
      : unknown extends T
        ? T
        : { -readonly [K in keyof T]: Writable<T[K]> };

type Mutual<A, B> = [A, B] extends [B, A] ? true : false;

/** `unknown` where the two types hold the same values, else something that no codec is. */
export type Matching<Typed, T> =
  Mutual<Writable<Typed>, Writable<T>> | Mutual<AllKeys<Typed>, AllKeys<T>> extends true
  ? unknown
  : { readonly "the codec's typed side must be exactly": T };

/**
 * `codecFor<T>()(codec)` gives the codec as it is, and compiles only when its typed side is exactly
 * `T`: no field more or less, none wider, narrower or otherwise optional.
 *
 * @example
 * interface Point {
 *   x: number;
 *   label?: string;
 * }
 * const Point = t.codecFor<Point>()(t.object({ x: t.number, label: t.optional(t.string) }));
 */
export function codecFor<T>(): <C extends AnyCodec>(
  codec: C & NoInfer<Matching<C["~typed"], T>>,
) => C {
  return (codec) => codec;
}
