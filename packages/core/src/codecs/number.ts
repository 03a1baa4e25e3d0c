import { infinite } from "../issues/catalogue/numbers.js";
import { A_NUMBER } from "../issues/catalogue/types.js";
import { asCodec, define } from "../model/define.js";
import type { FAILED, LeafNode, Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import type { Codec } from "../types/codec.js";
import { coercedDigits } from "../values/coerce.js";
import { isLongInteger } from "../values/digits.js";

/** Reports a value that is no finite double. */
export function notFinite(node: Node, value: unknown, run: Run): typeof FAILED {
  if (value !== Infinity && value !== -Infinity) return run.mismatch(node, A_NUMBER, value);
  return run.fail(node, infinite(value));
}

/** A finite double as it goes on the wire. `JSON.stringify` would write `-0` as `0`. */
export function writeDouble(value: number, run: Run): unknown {
  return run.writeNumber && Object.is(value, -0) ? run.writeNumber("-0") : value;
}

function numberNode(): LeafNode {
  const node: LeafNode = define({
    kind: "number",
    decode(wire, run) {
      if (Number.isFinite(wire)) return wire;
      const value = coercedDigits(wire, run) || isLongInteger(wire) ? Number(wire) : wire;
      return Number.isFinite(value) ? value : notFinite(node, value, run);
    },
    encode: (value, run) =>
      Number.isFinite(value) ? writeDouble(value as number, run) : notFinite(node, value, run),
  });
  return node;
}

/**
 * A number, as the nearest double. Overflow, `NaN` and the infinities are errors; `-0` survives.
 *
 * @example
 * t.parseOrThrow(t.number.with(t.min(0)), "9.5"); // => 9.5
 */
export const number: Codec<number, number> = /*#__PURE__*/ asCodec(/*#__PURE__*/ numberNode());
