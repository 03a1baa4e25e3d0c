import type { WithTag } from "../union/tagged.js";
import type { CallbackOptions } from "../../model/callback-id.js";
import type { AnyCodec, CodecMembers, PresentInput } from "../../types/codec.js";
import type { Ctx } from "../../types/ctx.js";

/** The codec that `versioned` and `nextVersion` give. `C` is the newest version, and `N` its number. */
export interface VersionedCodec<
  K extends string,
  C extends AnyCodec,
  N extends number,
  Writable,
> extends CodecMembers {
  readonly "~typed": C["~typed"];
  readonly "~encoded": WithTag<K, N, C["~encoded"]>;
  readonly "~input": PresentInput<C>;
  readonly "~marks": never;
  readonly "~versionKey": K;
  readonly "~version": N;
  readonly "~newest": C;
  /** The wire values of the versions that `asVersion` can write. */
  readonly "~writable": Writable;
}

export interface AnyVersioned extends AnyCodec {
  readonly "~versionKey": string;
  readonly "~version": number;
  readonly "~writable": Readonly<Record<string, unknown>>;
}

/** `N + 1`, or `number` from 500 on. */
export type Next<N extends number, Count extends 0[] = []> = number extends N
  ? number
  : Count["length"] extends N
    ? Extract<[...Count, 0]["length"], number>
    : Count["length"] extends 500
      ? number
      : Next<N, [...Count, 0]>;

/** The wire value of the version that follows `P`. */
export type WireOf<P extends AnyVersioned, C extends AnyCodec> = WithTag<
  P["~versionKey"],
  Next<P["~version"]>,
  C["~encoded"]
>;

/**
 * A function from a value of one version to a value of another. While this is a conditional type,
 * TypeScript fills in both codecs before it looks at the function, so a returned `"dark"` keeps its
 * literal type.
 */
type Change<From extends AnyCodec, To extends AnyCodec> = To extends unknown
  ? (value: From["~typed"], ctx: Ctx) => PresentInput<To>
  : never;

/** The callbacks of `nextVersion`. They may run more than once. */
export interface VersionOptions<P extends AnyCodec, C extends AnyCodec> extends CallbackOptions {
  /** Makes a value of this version from one of the version before. */
  readonly up: Change<P, C>;
  /** The way back, for `asVersion`. */
  readonly down?: Change<C, P> | undefined;
}
