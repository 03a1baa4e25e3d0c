// The public face of a codec. Members that start with "~", but for `~standard`, are types only.
// Each is a property of its own, because TypeScript works a property out only when it is asked for:
// that is what lets a getter refer to the codec that it stands in.
import type { StandardProps } from "./standard.js";

/** Any codec, with or without field modifiers: the constraint for a generic function. */
export interface AnyField {
  readonly "~typed": unknown;
  readonly "~encoded": unknown;
  /** `unknown` stands for the typed side. */
  readonly "~input": unknown;
  readonly "~marks": unknown;
}

/**
 * Any codec without field modifiers: the constraint for a generic function. Checking a codec against
 * it never works out the codec's sides, so the function can be called in a recursive getter.
 * A function that needs `with` or `~standard` takes `C extends Codec` instead.
 */
export interface AnyCodec extends AnyField {
  readonly "~marks": never;
}

/**
 * Any codec that can write: the constraint of `encode` and the like. A codec lists those inside it
 * as its `~parts`, and a one-way step has a message there instead. A type that does not show its
 * parts, such as `Codec` or `AnyCodec`, passes, and is checked at run time.
 */
export interface Encodable extends AnyField {
  readonly "~parts"?: EncodablePart<[]>;
}

/** TypeScript gives up with an error on 100 levels, so this stops looking at 48. */
interface EncodablePart<Depth extends 0[]> {
  readonly "~marks": unknown;
  readonly "~parts"?: Depth["length"] extends 48 ? unknown : EncodablePart<[...Depth, 0]>;
}

/** A check or a tidying step for typed values of `T`, to hand to `with`. */
export interface Rule<T> {
  readonly "~rule": (value: T) => void;
}

/** A rule that also fits codecs which their typed side does not single out, as `Also` names. */
export interface RuleAlsoFor<T, Also> extends Rule<T> {
  readonly "~also": Also;
}

/** What every codec has. */
export interface CodecMembers extends AnyField {
  /** The same codec with more rules. They hold in both directions, in order. */
  with(...rules: readonly Rule<this["~typed"]>[]): this;
  /** Standard Schema. It decodes. */
  readonly "~standard": StandardProps<Encoded<this>, Infer<this>>;
}

/**
 * A codec with field modifiers. `M` lists them: `"optional"`, `"default"`, `"inline"`,
 * `{ wire: Name }` and `{ views: Names; masked: boolean }`. `T` and `E` describe a present value.
 */
export interface Field<T = unknown, E = unknown, M = "optional", I = unknown> extends CodecMembers {
  readonly "~typed": T;
  readonly "~encoded": E;
  readonly "~input": I;
  readonly "~marks": M;
}

/**
 * A codec between the typed side `T` and the JSON side `E`. Encoding takes `I`, or `T` where that
 * is not given. A codec with field modifiers is a `Field`, and is not assignable to this.
 */
export interface Codec<T = unknown, E = unknown, I = unknown> extends CodecMembers {
  readonly "~typed": T;
  readonly "~encoded": E;
  readonly "~input": I;
  readonly "~marks": never;
}

/** Whether a field with the marks `M` may be absent from the typed side. */
export type StaysAbsent<M> = "optional" extends M ? ("default" extends M ? false : true) : false;

/** Whether a field with the marks `M` may be absent from the wire, and from `Input`. */
export type MayBeAbsent<M> = "optional" extends M ? true : "default" extends M ? true : false;

/** What encoding takes for a value that is present. */
export type PresentInput<C extends AnyField> = unknown extends C["~input"]
  ? C["~typed"]
  : C["~input"];

/**
 * The typed side of a codec: what decoding gives.
 *
 * @example
 * const User = t.object({ id: t.int64, joined: t.date });
 * const user: t.Infer<typeof User> = { id: 7n, joined: new Date() };
 */
export type Infer<C extends AnyField> =
  C["~typed"] | (StaysAbsent<C["~marks"]> extends true ? undefined : never);

/**
 * The JSON side of a codec.
 *
 * @example
 * const User = t.object({ joinedAt: t.rename("joined_at", t.date) });
 * const wire: t.Encoded<typeof User> = { joined_at: "2031-03-09T08:15:30Z" };
 */
export type Encoded<C extends AnyField> =
  C["~encoded"] | (MayBeAbsent<C["~marks"]> extends true ? undefined : never);

/**
 * What encoding takes: `Infer`, but defaults may be left out and optional fields `undefined`.
 *
 * @example
 * const Search = t.object({ q: t.string, limit: t.withDefault(t.int, 20) });
 * const search: t.Input<typeof Search> = { q: "tea" };
 */
export type Input<C extends AnyField> =
  PresentInput<C> | (MayBeAbsent<C["~marks"]> extends true ? undefined : never);

/** An intersection as one plain object, which is how it should read in a hover. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};
