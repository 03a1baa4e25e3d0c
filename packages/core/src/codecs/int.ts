import { asSpelled, unsafeInteger } from "../issues/catalogue/numbers.js";
import { AN_INTEGER, wrongType } from "../issues/catalogue/types.js";
import { asCodec, define } from "../model/define.js";
import type { FAILED, LeafNode, Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import type { Codec } from "../types/codec.js";
import { coercedDigits } from "../values/coerce.js";
import { hasFraction, isLongInteger } from "../values/digits.js";

/** Reports a number with a fraction. It is of the right JSON type, so it is no mismatch. */
export function notWhole(node: Node, value: unknown, run: Run, digits?: string): typeof FAILED {
  return run.fail(node, asSpelled(wrongType(AN_INTEGER, value), digits));
}

function intNode(): LeafNode {
  function check(value: unknown, number: number, run: Run, digits?: string): unknown {
    if (digits === undefined ? number % 1 : hasFraction(digits))
      return notWhole(node, value, run, digits);
    if (Number.isSafeInteger(number)) return number + 0;
    return run.fail(node, asSpelled(unsafeInteger(value), digits));
  }

  const isNumber = (value: unknown): value is number =>
    typeof value === "number" && !Number.isNaN(value);

  const node: LeafNode = define({
    kind: "int",
    decode(wire, run) {
      // Adding zero turns -0 into 0.
      if (Number.isSafeInteger(wire) && !run.source?.wasRounded(wire as number, run))
        return (wire as number) + 0;
      if (isNumber(wire)) return check(wire, wire, run, run.source?.spellingOf(wire, run));
      const digits = isLongInteger(wire) ? String(wire) : coercedDigits(wire, run);
      return digits
        ? check(wire, Number(digits), run, digits)
        : run.mismatch(node, AN_INTEGER, wire);
    },
    encode: (value, run) =>
      isNumber(value) ? check(value, value, run) : run.mismatch(node, AN_INTEGER, value),
  });
  return node;
}

/**
 * A safe integer. Text is judged by its digits, not by the double that they round to.
 *
 * @example
 * t.parseOrThrow(t.int, "42"); // => 42
 * t.parseOrThrow(t.int, "4.2"); // throws: expected an integer
 */
export const int: Codec<number, number> = /*#__PURE__*/ asCodec(/*#__PURE__*/ intNode());
