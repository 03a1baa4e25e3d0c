import type { AnyField, CodecMembers } from "../types/codec.js";

/** `C` with the field modifier `M`. */
export interface Marked<C extends AnyField, M> extends CodecMembers {
  readonly "~typed": C["~typed"];
  readonly "~encoded": C["~encoded"];
  readonly "~input": C["~input"];
  // A later `rename` replaces an earlier one.
  readonly "~marks":
    M | (M extends { wire: string } ? Exclude<C["~marks"], { wire: string }> : C["~marks"]);
  readonly "~marked": C;
  readonly "~parts": C;
}

/** `C` with the field modifiers `M` in place of its own. */
export interface Remarked<C extends AnyField, M> extends CodecMembers {
  readonly "~typed": C["~typed"];
  readonly "~encoded": C["~encoded"];
  readonly "~input": C["~input"];
  readonly "~marks": M;
  readonly "~marked": C;
  readonly "~parts": C;
}

/** The codec that `nullable` gives. */
export interface Nullable<C extends AnyField> extends CodecMembers {
  readonly "~typed": C["~typed"] | null;
  readonly "~encoded": C["~encoded"] | null;
  readonly "~input": C["~input"] | null;
  readonly "~marks": C["~marks"];
  readonly "~nullable": C;
  readonly "~parts": C;
}

/** What sets a branded type apart from the one under it. It is never there at run time. */
export interface Brand<Name extends string> {
  readonly "~brand": { readonly [K in Name]: true };
}

type WithBrand<T, Name extends string> = T extends null ? T : T & Brand<Name>;

/** The codec that `brand` gives. */
export interface Branded<C extends AnyField, Name extends string> extends CodecMembers {
  readonly "~typed": WithBrand<C["~typed"], Name>;
  readonly "~encoded": C["~encoded"];
  readonly "~input": unknown extends C["~input"] ? unknown : WithBrand<C["~input"], Name>;
  readonly "~marks": C["~marks"];
  readonly "~branded": C;
  readonly "~brandName": Name;
  readonly "~parts": C;
}
