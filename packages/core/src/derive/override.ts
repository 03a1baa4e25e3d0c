import { mapChildren } from "./rebuild.js";
import { CONVERSION_BASES } from "../model/conversions.js";
import { asCodec, childOf, nodeOf } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import type { Node } from "../model/node.js";
import { withRules } from "../model/rules.js";
import { remembered } from "../model/remembered.js";
import type { AnyCodec, AnyField, Codec, CodecMembers } from "../types/codec.js";

/** The codec that `override` gives: the typed side of `C`, with a JSON side that may be another. */
export interface Overridden<C extends AnyField> extends CodecMembers {
  readonly "~typed": C["~typed"];
  readonly "~encoded": unknown;
  readonly "~input": C["~input"];
  readonly "~marks": C["~marks"];
  readonly "~parts": C;
}

type Swap = readonly [from: AnyCodec, to: AnyCodec];

/** Requires the two codecs of each pair to have the same typed side. */
type SameTyped<S extends readonly Swap[]> = {
  readonly [K in keyof S]: readonly [Codec<S[K][1]["~typed"]>, Codec<S[K][0]["~typed"]>];
};

/**
 * `codec` with each `from`, at any depth, swapped for its `to`, which has the same typed side.
 *
 * @example
 * const Stay = t.object({ from: t.date });
 * t.encode(t.override(Stay, [[t.date, t.epochSeconds]]), { from: new Date(60_000) }); // => { from: 60 }
 */
export function override<C extends AnyField, const S extends readonly Swap[]>(
  codec: C,
  swaps: S & NoInfer<SameTyped<S>>,
): Overridden<C> {
  if (!Array.isArray(swaps) || !swaps.every(Array.isArray)) {
    throw new DefinitionError("override: expected a list of pairs, such as [[from, to]]");
  }
  const table = new Map(
    (swaps as S).map(([from, to], index) => [
      childOf(from, `override pair ${index}`),
      childOf(to, `override pair ${index}`),
    ]),
  );
  const swap = remembered((node): Node => {
    const to = table.get(node);
    if (to) return to;
    if (node.kind === "rules") {
      // `from.with(rule)` has merged the rules of `from` with its own.
      for (let from = node.extended; from; from = from.extended) {
        const added = node.steps.slice(from.steps.length).map((step) => step.rule);
        if (table.has(from)) return withRules(swap(from), added);
      }
    }
    if (node.kind === "convert" && CONVERSION_BASES[node.conversion.name] === "private")
      return node;
    return mapChildren(node, swap);
  });
  return asCodec(swap(nodeOf(codec, "override")));
}
