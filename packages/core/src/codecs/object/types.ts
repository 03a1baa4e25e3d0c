import type {
  AnyCodec,
  AnyField,
  CodecMembers,
  Flat,
  Input,
  MayBeAbsent,
  PresentInput,
  StaysAbsent,
} from "../../types/codec.js";
import type { Named, Naming } from "../../types/naming.js";

/**
 * An object's fields: a codec or field for each property. The values are `any` because a tighter
 * bound would make TypeScript work out a getter's type while the codec is still being declared.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type FieldCodecs = Record<string, any>;

/** Options for `object`. */
export interface ObjectOptions {
  /** What decoding does with a key that no field declares. `"warn"` drops it with a warning. Default: `"drop"`. */
  readonly unknownKeys?: "drop" | "warn" | "reject" | "keep";
  /** How this object's own property names are spelled on the wire. */
  readonly naming?: Naming;
  /** Keeps the keys that no field declares, and reads and writes their values with this codec. */
  readonly rest?: AnyCodec;
}

/** The options `O`, with `R` in place of their `rest`. */
export type WithRest<O, R> = Flat<Omit<O, "rest"> & { readonly rest: R }>;

/** Where a generic function leaves `T` open, TypeScript goes by the bound, which is `Encodable`. */
type Parts<T> = T extends infer Part extends { readonly "~marks": unknown } ? Part : never;

type RestOf<O> = O extends { readonly rest: infer R extends AnyField } ? R : never;

type Keeping = { readonly unknownKeys: "keep" } | { readonly rest: AnyField };

/** The keys that are kept, as `Side` of `rest` has them. */
type Kept<O, Side extends "~typed" | "~encoded"> = O extends {
  readonly rest: infer R extends AnyField;
}
  ? { [key: string]: R[Side] }
  : O extends Keeping
    ? { [key: string]: unknown }
    : unknown;

/** TypeScript holds every property of a literal to the index signature, so it takes the fields too. */
type KeptInput<F extends FieldCodecs, O> = O extends { readonly rest: infer R extends AnyField }
  ? { [key: string]: PresentInput<R> | { [K in keyof F]: Input<F[K]> }[keyof F] }
  : Kept<O, "~typed">;

/** Most fields have no marks, and asking that first spares the type checker the rest. */
type AbsentKeys<F extends FieldCodecs, K extends keyof F = keyof F> = K extends unknown
  ? F[K] extends { readonly "~marks": never }
    ? never
    : StaysAbsent<F[K]["~marks"]> extends true
      ? K
      : never
  : never;

/** The keys alone, in order and each required or not. With no types to copy, it is cheap. */
type Skeleton<F, Absent> = { [K in keyof F]?: unknown } & {
  [K in Exclude<keyof F, Absent>]: unknown;
};

/** With a bare `keyof S`, TypeScript leaves `F` unbound in the declarations of a generic function. */
type Filled<F extends FieldCodecs, S> = {
  -readonly [K in keyof (S & {})]: F[K & keyof F]["~typed"];
} & {};

/** The typed side of an object with these fields. */
export type ObjectTyped<F extends FieldCodecs, O> = O extends Keeping
  ? Flat<Filled<F, Skeleton<F, AbsentKeys<F>>> & Kept<O, "~typed">>
  : Filled<F, Skeleton<F, AbsentKeys<F>>>;

type Identical<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/**
 * `Bound`, unless there is a getter among the fields, whose type must not be asked for yet. A getter
 * shows as a readonly property.
 */
export type UnlessGetter<F, Bound> =
  Identical<{ [K in keyof F]: 0 }, { -readonly [K in keyof F]: 0 }> extends true ? Bound : unknown;

type WritableKeys<F, K extends keyof F = keyof F> = K extends unknown
  ? unknown extends UnlessGetter<Pick<F, K>, never>
    ? never
    : K
  : never;

/** Holds fields to being codecs. One that is readonly may be a getter, and is checked at run time. */
export type Checked<F> = NoInfer<
  Identical<{ [K in keyof F]: 0 }, { -readonly [K in keyof F]: 0 }> extends true
    ? { readonly [key: string]: AnyField }
    : { readonly [K in WritableKeys<F>]: AnyField }
>;

/**
 * The two sides below start with a condition on this, which always holds. In a generic function it stays
 * open, so declarations name the side. TypeScript would spell its mapped types out wrongly.
 */
type MarksIn<F extends FieldCodecs> = F[keyof F]["~marks"];

/** What encoding takes for an object with these fields. */
export type ObjectInput<F extends FieldCodecs, O> = [MarksIn<F>, O] extends [unknown, unknown]
  ? Flat<
      {
        -readonly [
          K in keyof F as MayBeAbsent<F[K]["~marks"]> extends true ? never : K
        ]: PresentInput<F[K]>;
      } & {
        -readonly [K in keyof F as MayBeAbsent<F[K]["~marks"]> extends true ? K : never]?:
          PresentInput<F[K]> | undefined;
      } & KeptInput<F, O>
    >
  : never;

type Renamed<M> = M extends { readonly wire: infer Name extends string } ? Name : never;

type WireName<K, M, O> = "inline" extends M
  ? never
  : [Renamed<M>] extends [never]
    ? O extends { readonly naming: infer N }
      ? Named<K, N>
      : K
    : Renamed<M>;

type InlinePart<C extends AnyField> =
  MayBeAbsent<C["~marks"]> extends true ? Partial<C["~encoded"]> : C["~encoded"];

/** The intersection of the wire sides of the inline fields. */
type Inlined<F extends FieldCodecs> = {
  [K in keyof F]: "inline" extends F[K]["~marks"] ? (part: InlinePart<F[K]>) => void : never;
}[keyof F] extends (part: infer Parts) => void
  ? Parts
  : unknown;

/** The JSON side of an object with these fields. */
export type ObjectEncoded<F extends FieldCodecs, O> = [MarksIn<F>, O] extends [unknown, unknown]
  ? Flat<
      {
        -readonly [
          K in keyof F as MayBeAbsent<F[K]["~marks"]> extends true
            ? never
            : WireName<K, F[K]["~marks"], O> & PropertyKey
        ]: F[K]["~encoded"];
      } & {
        -readonly [
          K in keyof F as MayBeAbsent<F[K]["~marks"]> extends true
            ? WireName<K, F[K]["~marks"], O> & PropertyKey
            : never
        ]?: F[K]["~encoded"];
      } & Inlined<F> &
        Kept<O, "~encoded">
    >
  : never;

/** The codec that `object` gives. */
export interface ObjectCodec<F extends FieldCodecs, O = ObjectOptions> extends CodecMembers {
  readonly "~typed": ObjectTyped<F, O>;
  readonly "~encoded": ObjectEncoded<F, O>;
  readonly "~input": ObjectInput<F, O>;
  readonly "~marks": never;
  readonly "~fields": F;
  readonly "~options": O;
  readonly "~parts": Parts<F[keyof F]> | RestOf<O>;
}
