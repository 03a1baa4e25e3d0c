import { wrongLength } from "../issues/catalogue/bounds.js";
import { AN_ARRAY } from "../issues/catalogue/types.js";
import { asCodec, childOf, define } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import {
  FAILED,
  type Direction,
  type Node,
  type Transform,
  type TupleNode,
} from "../model/node.js";
import type { AnyCodec, CodecMembers, PresentInput } from "../types/codec.js";

type Items = readonly AnyCodec[];
type TypedOf<I extends Items> = { -readonly [K in keyof I]: I[K]["~typed"] };
type EncodedOf<I extends Items> = { -readonly [K in keyof I]: I[K]["~encoded"] };
type InputOf<I extends Items> = { -readonly [K in keyof I]: PresentInput<I[K]> };

/** The codec that `tuple` gives. */
export interface TupleCodec<
  I extends Items,
  R extends AnyCodec | undefined = undefined,
> extends CodecMembers {
  readonly "~typed": R extends AnyCodec ? [...TypedOf<I>, ...R["~typed"][]] : TypedOf<I>;
  readonly "~encoded": R extends AnyCodec ? [...EncodedOf<I>, ...R["~encoded"][]] : EncodedOf<I>;
  readonly "~input": R extends AnyCodec
    ? readonly [...InputOf<I>, ...PresentInput<R>[]]
    : readonly [...InputOf<I>];
  readonly "~marks": never;
  readonly "~items": I;
  readonly "~rest": R;
  readonly "~parts": I[number] | NonNullable<R>;
}

export function tupleNode(items: readonly Node[], rest: Node | undefined): TupleNode {
  function each(direction: Direction): Transform {
    const transforms = items.map((item) => item[direction]);
    const further = rest?.[direction];
    return (value, run) => {
      if (!Array.isArray(value)) return run.mismatch(node, AN_ARRAY, value);
      const before = run.issues.length;
      if (rest ? value.length < items.length : value.length !== items.length) {
        const rule = rest ? "minLength" : "length";
        run.fail(node, wrongLength(rule, items.length, "item", value, value.length));
      }
      const level = run.enter(value);
      const results: unknown[] = [];
      for (let index = 0; index < value.length && !run.full; index++) {
        const transform = transforms[index] ?? further;
        if (!transform) break;
        run.keys[level] = index;
        results.push(transform(value[index], run));
      }
      run.depth = level;
      return run.issues.length > before ? FAILED : results;
    };
  }
  const node: TupleNode = define(
    {
      kind: "tuple",
      items,
      rest,
      around: tupleNode,
      decode: each("decode"),
      encode: each("encode"),
    },
    rest ? [...items, rest] : items,
  );
  return node;
}

/**
 * An array with a codec for each index, and with `rest` any number of further items.
 *
 * @example
 * t.parseOrThrow(t.tuple([t.string, t.int]), '["tea",12]'); // => ["tea", 12]
 */
export function tuple<const I extends Items, R extends AnyCodec | undefined = undefined>(
  items: I,
  ...rest: [rest?: R]
): TupleCodec<I, R> {
  if (!Array.isArray(items)) throw new DefinitionError("tuple: expected a list of codecs");
  const nodes = Array.from(items, (item, index) => childOf(item, `tuple item ${index}`));
  // An `undefined` that was written out is an import cycle, not an absent argument.
  return asCodec(tupleNode(nodes, rest.length ? childOf(rest[0], "tuple rest") : undefined));
}
