import type { AnyField, CodecMembers, Infer } from "../../types/codec.js";

/** In place of a codec's parts, it keeps the codec from being `Encodable`. */
type NoWayBack = "a one-way step cannot be written";

/** A step gives a value for an absent key too, as a default does. */
type Filled<M> = M extends "optional" ? "default" : M;

/** The codec that `transform` and `transformAsync` give. */
export interface Transformed<C extends AnyField, T> extends CodecMembers {
  readonly "~typed": T;
  readonly "~encoded": C["~encoded"];
  readonly "~input": unknown;
  readonly "~marks": Filled<C["~marks"]>;
  readonly "~parts": NoWayBack;
}

/** The codec that `pipe` gives. */
export interface Piped<A extends AnyField, B extends AnyField> extends CodecMembers {
  readonly "~typed": Infer<B>;
  readonly "~encoded": A["~encoded"];
  readonly "~input": B["~input"];
  readonly "~marks": "default" extends B["~marks"] ? Filled<A["~marks"]> : A["~marks"];
  readonly "~parts": NoWayBack;
}

/** The codec that `preprocess` gives. */
export interface Preprocessed<C extends AnyField> extends CodecMembers {
  readonly "~typed": C["~typed"];
  readonly "~encoded": unknown;
  readonly "~input": C["~input"];
  readonly "~marks": C["~marks"];
  readonly "~parts": NoWayBack;
}
