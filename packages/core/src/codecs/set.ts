import { arrayNode } from "./array.js";
import { convertNode } from "./convert.js";
import { cleanTyped } from "../clean/cleaner.js";
import { repeatedItem } from "../issues/catalogue/keys.js";
import { A_SET } from "../issues/catalogue/types.js";
import { asCodec, childOf } from "../model/define.js";
import { FAILED, type Conversion } from "../model/node.js";
import { withEncodeCache } from "../rules/comparisons.js";
import { comparableItems, distinctItems, reportRepeats } from "../rules/repeats.js";
import type { AnyCodec, CodecMembers, PresentInput } from "../types/codec.js";
import { hashCollisionCheck } from "../values/hash-collisions.js";
import { classNameOf } from "../values/objects.js";

/** The codec that `set` gives. */
export interface SetCodec<C extends AnyCodec> extends CodecMembers {
  readonly "~typed": Set<C["~typed"]>;
  readonly "~encoded": C["~encoded"][];
  readonly "~input": ReadonlySet<PresentInput<C>>;
  readonly "~marks": never;
  readonly "~setItem": C;
  readonly "~parts": C;
}

const report = (first: number) => repeatedItem("set", first);

const conversion: Conversion = {
  gives: "set",
  name: "set",
  expected: A_SET,
  is: (value) => classNameOf(value) === "Set",
  fromTyped: cleanTyped,
  aroundEncode: withEncodeCache,
  toTyped(value, run, node) {
    const items = value as unknown[];
    if (run.trusted || items.length < 2) return new Set(items);
    items.forEach(hashCollisionCheck(run));
    const wires = comparableItems(node.base, items, run) ?? items;
    const distinct = distinctItems({ items, wires, report }, run, node);
    return distinct === FAILED ? distinct : new Set(distinct);
  },
  toBase(value, run, node) {
    const items = [...(value as Set<unknown>)];
    if (run.trusted || items.length < 2) return items;
    items.forEach(hashCollisionCheck(run));
    // If the items cannot be encoded, the base codec reports that next.
    const wires = comparableItems(node.base, items, run) ?? items;
    return wires !== items && reportRepeats({ items, wires, report }, run, node) ? FAILED : items;
  },
};

/**
 * A `Set`, as an array. Two items that are equal on the wire are an error, both ways.
 *
 * @example
 * t.parseOrThrow(t.set(t.int), "[1,2]"); // => new Set([1, 2])
 */
export function set<C extends AnyCodec>(item: C): SetCodec<C> {
  return asCodec(convertNode(arrayNode(childOf(item, "set")), conversion));
}
