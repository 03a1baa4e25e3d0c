import { meet } from "./meet.js";
import type { IntersectionOf } from "./types.js";
import { asCodec, childOf } from "../../model/define.js";
import type { AnyCodec } from "../../types/codec.js";

/**
 * The values that fit both codecs: objects, records, or unions of those. A key that both declare must
 * satisfy both, and the rules of both are kept. It throws where the two cannot be combined.
 *
 * @example
 * const Payment = t.union([t.object({ by: t.literal("card") }), t.object({ by: t.literal("cash") })]);
 * const Stored = t.intersection(t.object({ id: t.int }), Payment);
 * t.decodeOrThrow(Stored, { id: 7, by: "cash" }); // => { id: 7, by: "cash" }
 */
export function intersection<A extends AnyCodec, B extends AnyCodec>(
  a: A,
  b: B,
): IntersectionOf<A, B> {
  return asCodec(meet(childOf(a, "intersection"), childOf(b, "intersection"), []));
}
