import { AN_ARRAY } from "../issues/catalogue/types.js";
import { asCodec, childOf, define } from "../model/define.js";
import { FAILED, type ArrayNode, type Node, type Transform } from "../model/node.js";
import type { AnyCodec, AnyField, CodecMembers, PresentInput } from "../types/codec.js";

/** A `Rule` for `C` that reads its typed side only when compared, so a recursive getter can use it. */
interface LateRule<C extends AnyField> {
  readonly "~rule": (value: C["~typed"]) => void;
}

/** The codec that `array` gives. */
export interface ArrayCodec<C extends AnyCodec> extends CodecMembers {
  /** The same codec with more rules. They hold in both directions, in order. */
  with(...rules: readonly ({ readonly "~also": "any array" } | LateRule<this>)[]): this;
  readonly "~typed": C["~typed"][];
  readonly "~encoded": C["~encoded"][];
  readonly "~input": readonly PresentInput<C>[];
  readonly "~marks": never;
  readonly "~item": C;
  readonly "~parts": C;
}

/** The most result slots to preallocate, since a sparse array may claim any length. */
const MOST_RESERVED = 65_536;

export function arrayNode(item: Node): ArrayNode {
  const each =
    (transform: Transform): Transform =>
    (items, run) => {
      if (!Array.isArray(items)) return run.mismatch(node, AN_ARRAY, items);
      const level = run.enter(items);
      const results = new Array<unknown>(Math.min(items.length, MOST_RESERVED));
      let failed = false;
      for (let index = 0; index < items.length; index++) {
        run.keys[level] = index;
        const result = transform(items[index], run);
        if (result !== FAILED) results[index] = result;
        else {
          failed = true;
          if (run.full) break;
        }
      }
      run.depth = level;
      return failed ? FAILED : results;
    };
  const node: ArrayNode = define(
    { kind: "array", item, decode: each(item.decode), encode: each(item.encode) },
    [item],
  );
  return node;
}

/**
 * An array of any length.
 *
 * @example
 * const Tags = t.array(t.string).with(t.maxLength(5));
 * t.parseOrThrow(Tags, '["red","sale"]'); // => ["red", "sale"]
 */
export function array<C extends AnyCodec>(item: C): ArrayCodec<C> {
  return asCodec(arrayNode(childOf(item, "array")));
}
