import type { Marked, Nullable } from "./types.js";
import { orNull } from "../issues/catalogue/choices.js";
import { asCodec, define } from "../model/define.js";
import { mark, modify } from "../model/field.js";
import { FAILED, type Node, type NullableNode, type Transform } from "../model/node.js";
import type { AnyField } from "../types/codec.js";

export function nullableNode(inner: Node): NullableNode {
  const passingNull =
    (transform: Transform): Transform =>
    (value, run) => {
      if (value === null) return value;
      const result = transform(value, run);
      const last = result === FAILED ? run.issues.at(-1) : undefined;
      if (last?.mismatch && last.path.length === run.depth) {
        run.issues[run.issues.length - 1] = orNull(last);
      }
      return result;
    };
  return define(
    {
      kind: "nullable",
      role: "widening",
      inner,
      around: nullableNode,
      decode: passingNull(inner.decode),
      encode: passingNull(inner.encode),
    },
    [inner],
  );
}

/**
 * The value may be `null`.
 *
 * @example
 * t.parseOrThrow(t.nullable(t.date), "null"); // => null
 */
export function nullable<C extends AnyField>(codec: C): Nullable<C> {
  return asCodec(modify(codec, "nullable", nullableNode));
}

/**
 * The value may be `null`, and the key absent. The two stay distinct.
 *
 * @example
 * const User = t.object({ bio: t.nullish(t.string) });
 * t.decodeOrThrow(User, { bio: null }); // => { bio: null }
 * t.decodeOrThrow(User, {}); // => {}
 */
export function nullish<C extends AnyField>(codec: C): Marked<Nullable<C>, "optional"> {
  return asCodec(mark(modify(codec, "nullish", nullableNode), "nullish", { optional: true }));
}
