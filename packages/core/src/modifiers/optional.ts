import type { Marked } from "./types.js";
import { asCodec } from "../model/define.js";
import { mark } from "../model/field.js";
import type { AnyField } from "../types/codec.js";

/**
 * The key may be absent, and then stays absent. `undefined` counts as absent; `null` is an error.
 *
 * @example
 * const User = t.object({ name: t.string, bio: t.optional(t.string) });
 * t.decodeOrThrow(User, { name: "Ada" }); // => { name: "Ada" }
 */
export function optional<C extends AnyField>(codec: C): Marked<C, "optional"> {
  return asCodec(mark(codec, "optional", { optional: true }));
}
