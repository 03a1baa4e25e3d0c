import type { FieldCodecs } from "../codecs/object/types.js";
import type { AnyCodec } from "../types/codec.js";

/** A codec from `object` or `classOf`: the constraint for a generic function. */
export interface AnyObjectCodec extends AnyCodec {
  readonly "~fields": FieldCodecs;
  readonly "~options": unknown;
}
