import { arrayNode } from "./array.js";
import { convertNode } from "./convert.js";
import { lazyNode } from "./lazy.js";
import { isKeyCodec, keyNode, recordNode } from "./record.js";
import { tupleNode } from "./tuple.js";
import { cleanTyped } from "../clean/cleaner.js";
import { repeatedEntry } from "../issues/catalogue/keys.js";
import { A_MAP } from "../issues/catalogue/types.js";
import { checkOptions } from "../model/check-options.js";
import { checkChoice } from "../model/check-choice.js";
import { asCodec, childOf } from "../model/define.js";
import { FAILED, type Conversion, type ConvertNode, type Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import { DEFERRED } from "../model/traits.js";
import { unwrap } from "../model/unwrap.js";
import { withEncodeCache } from "../rules/comparisons.js";
import { comparableItems, distinctItems, reportRepeats, type Repeats } from "../rules/repeats.js";
import type { AnyCodec, CodecMembers, PresentInput } from "../types/codec.js";
import { hashCollisionCheck } from "../values/hash-collisions.js";
import { classNameOf } from "../values/objects.js";
import type { OptionsOf } from "../types/options.js";

/** Options for `map`. */
export interface MapOptions {
  /** `"entries"` asks for an array of `[key, value]` even where the keys would fit an object. */
  readonly as?: "object" | "entries";
}

type MapObject<K extends string, V> =
  Record<never, V> extends Record<K, V> ? { [P in K]: V } : { [P in K]?: V };

type MapEncoded<K, V, O> = O extends { readonly as: "entries" }
  ? [K, V][]
  : [K] extends [string | number]
    ? MapObject<`${K}`, V>
    : [K, V][];

/** The codec that `map` gives. */
export interface MapCodec<
  K extends AnyCodec,
  C extends AnyCodec,
  O = MapOptions,
> extends CodecMembers {
  readonly "~typed": Map<K["~typed"], C["~typed"]>;
  readonly "~encoded": MapEncoded<K["~encoded"], C["~encoded"], O>;
  readonly "~input": ReadonlyMap<PresentInput<K>, PresentInput<C>>;
  readonly "~marks": never;
  readonly "~mapKey": K;
  readonly "~mapValue": C;
  readonly "~options": O;
  readonly "~parts": K | C;
}

type Entries = [unknown, unknown][];

/**
 * How to find repeated keys, where there may be any. If the keys cannot be encoded, `otherwise` gives what to compare instead.
 */
function repeatedKeys(
  entries: Entries,
  run: Run,
  node: ConvertNode,
  otherwise: (keys: unknown[]) => unknown[],
): Repeats | undefined {
  if (run.trusted || entries.length < 2) return undefined;
  const keys = entries.map(([key]) => key);
  keys.forEach(hashCollisionCheck(run));
  const list = unwrap(node.base);
  const pair = list.kind === "array" ? unwrap(list.item) : list;
  const key = pair.kind === "tuple" ? pair.items[0] : undefined;
  const wires = (key && comparableItems(arrayNode(key), keys, run)) ?? otherwise(keys);
  return { items: entries, wires, report: repeatedEntry, below: [0] };
}

const conversion: Conversion = {
  gives: "map",
  name: "map",
  expected: A_MAP,
  is: (value) => classNameOf(value) === "Map",
  fromTyped: cleanTyped,
  aroundEncode: withEncodeCache,
  toTyped(entries, run, node) {
    const repeats = repeatedKeys(entries as Entries, run, node, (keys) => keys);
    const distinct = repeats ? distinctItems(repeats, run, node) : entries;
    return distinct === FAILED ? distinct : new Map(distinct as Entries);
  },
  toBase(value, run, node) {
    const entries = [...(value as Map<unknown, unknown>)];
    // If a key cannot be encoded, the base codec reports that next.
    const repeats = repeatedKeys(entries, run, node, () => []);
    return repeats && reportRepeats(repeats, run, node) ? FAILED : entries;
  },
};

function mapNode(key: Node, value: Node, as: MapOptions["as"]): Node {
  return as === "object" || (!as && isKeyCodec(key))
    ? recordNode(keyNode(key), value, "map", cleanTyped)
    : convertNode(arrayNode(tupleNode([key, value], undefined)), conversion);
}

/** The key's wire type decides the form, and behind `lazy` it is not known yet. */
function deferredMapNode(key: Node, value: Node): Node {
  let deciding = false;
  return lazyNode(() => {
    // Resolving the key led back to this map, so a key may be a map, and cannot be an object's key.
    if (deciding) return mapNode(key, value, "entries");
    deciding = true;
    try {
      return mapNode(key, value, undefined);
    } finally {
      deciding = false;
    }
  });
}

/**
 * A `Map`. On the wire it is an object where the key is a string or a number there, and else an
 * array of `[key, value]`. Two keys that are equal on the wire are an error, both ways.
 *
 * @example
 * t.parseOrThrow(t.map(t.int, t.string), '{"7":"Ada"}'); // => new Map([[7, "Ada"]])
 */
export function map<
  K extends AnyCodec,
  C extends AnyCodec,
  const O extends MapOptions = MapOptions,
>(key: K, value: C, options?: OptionsOf<O, MapOptions>): MapCodec<K, C, O> {
  const keys = childOf(key, "map key");
  const values = childOf(value, "map value");
  checkOptions(options, ["as"]);
  const as = checkChoice("map: as", options?.as, ["object", "entries"]);
  const isDeferred = !as && keys.traits & DEFERRED;
  return asCodec(isDeferred ? deferredMapNode(keys, values) : mapNode(keys, values, as));
}
