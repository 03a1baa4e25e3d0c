import { digitsLost, notDecimal } from "../issues/catalogue/numbers.js";
import { A_NUMBER, A_STRING_OF_DIGITS } from "../issues/catalogue/types.js";
import { asCodec, define } from "../model/define.js";
import { limitDigits } from "../model/digit-limit.js";
import { FAILED, type LeafNode } from "../model/node.js";
import type { Run } from "../model/run.js";
import type { Codec, Rule } from "../types/codec.js";
import { JSON_NUMBER } from "../values/digits.js";

/** The type of `decimal`: a codec of strings, whose range rules also take numbers as bounds. */
export interface DecimalCodec extends Codec<string, string> {
  /** The same codec with more rules. They hold in both directions, in order. */
  with(...rules: readonly (Rule<string> | { readonly "~also": "decimal" })[]): this;
}

function decimalNode(): LeafNode {
  function check(digits: string, run: Run): string | typeof FAILED {
    if (JSON_NUMBER.test(digits)) {
      limitDigits(digits, run);
      return digits;
    }
    return run.fail(node, notDecimal(digits, run.coerce && !digits.trim()));
  }

  const node: LeafNode = define({
    kind: "decimal",
    decode(wire, run) {
      if (typeof wire === "string" || typeof wire === "bigint") return check(String(wire), run);
      if (typeof wire !== "number" || Number.isNaN(wire)) return run.mismatch(node, A_NUMBER, wire);
      const digits =
        run.source?.spellingOf(wire, run) ??
        (Number.isSafeInteger(wire) ? String(wire) : undefined);
      return digits === undefined ? run.fail(node, digitsLost(wire)) : check(digits, run);
    },
    encode(value, run) {
      if (typeof value !== "string") return run.mismatch(node, A_STRING_OF_DIGITS, value);
      const digits = check(value, run);
      return digits !== FAILED && run.writeNumber ? run.writeNumber(digits) : digits;
    },
  });
  return node;
}

/**
 * A number with every digit kept, as a string: `19.90` stays `"19.90"`. It is read from a bare
 * number or a string. Text gets a bare number, and `encode` gives the string.
 *
 * @example
 * t.parseOrThrow(t.decimal, "19.90"); // => "19.90"
 */
export const decimal: DecimalCodec = /*#__PURE__*/ asCodec(/*#__PURE__*/ decimalNode());
