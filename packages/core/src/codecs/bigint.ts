import { notWhole } from "./int.js";
import { asSpelled, digitsLost, outsideIntegers } from "../issues/catalogue/numbers.js";
import { A_BIGINT, AN_INTEGER, wrongType } from "../issues/catalogue/types.js";
import { asCodec, define } from "../model/define.js";
import { limitDigits, readInteger, spellInteger } from "../model/digit-limit.js";
import type { BigintNode } from "../model/node.js";
import type { Run } from "../model/run.js";
import type { Codec } from "../types/codec.js";
import { coercedDigits } from "../values/coerce.js";
import { PLAIN_DIGITS, scaled } from "../values/digits.js";

function bigintNode(name: BigintNode["name"], range?: { min: bigint; max: bigint }): BigintNode {
  function inRange(value: bigint, received: unknown, run: Run, digits?: string): unknown {
    if (!range || (value >= range.min && value <= range.max)) return value;
    const report = outsideIntegers(name, String(range.min), String(range.max), received);
    return run.fail(node, asSpelled(report, digits));
  }

  function fromDigits(digits: string, wire: unknown, run: Run): unknown {
    if (PLAIN_DIGITS.test(digits)) return inRange(readInteger(digits, run), wire, run, digits);
    limitDigits(digits, run);
    const { negative, significand, exponent } = scaled(digits);
    if (exponent < 0) return notWhole(node, wire, run, digits);
    const size = BigInt(significand) * 10n ** BigInt(exponent);
    return inRange(negative ? -size : size, wire, run, digits);
  }

  function fromNumber(wire: number, run: Run): unknown {
    if (Number.isSafeInteger(wire) && !run.source?.wasRounded(wire, run)) {
      spellInteger(wire, run);
      return inRange(BigInt(wire), wire, run);
    }
    const digits = run.source?.spellingOf(wire, run);
    if (digits !== undefined) return fromDigits(digits, wire, run);
    return wire % 1 ? notWhole(node, wire, run) : run.fail(node, digitsLost(wire));
  }

  const node: BigintNode = define({
    kind: "bigint",
    name,
    ...range,
    decode(wire, run) {
      if (typeof wire === "number" && !Number.isNaN(wire)) return fromNumber(wire, run);
      if (typeof wire === "bigint") return inRange(wire, wire, run);
      if (typeof wire !== "string") return run.mismatch(node, AN_INTEGER, wire);
      if (PLAIN_DIGITS.test(wire)) return inRange(readInteger(wire, run), wire, run);
      if (coercedDigits(wire, run)) return fromDigits(wire, wire, run);
      return run.fail(node, wrongType(AN_INTEGER, wire));
    },
    encode(value, run) {
      if (typeof value !== "bigint") return run.mismatch(node, A_BIGINT, value);
      const checked = inRange(value, value, run);
      if (checked !== value) return checked;
      if (range && Number.isSafeInteger(Number(value))) return Number(value);
      const digits = spellInteger(value, run);
      return range && run.writeNumber ? run.writeNumber(digits) : digits;
    },
  });
  return node;
}

/**
 * A signed 64-bit integer, read exactly from a bare number or a string of digits. Text gets a bare
 * number; `encode` gives a number while that is safe, else a string.
 *
 * @example
 * t.parseOrThrow(t.int64, "9007199254740993"); // => 9007199254740993n
 * t.stringify(t.int64, 9007199254740993n); // => "9007199254740993"
 */
export const int64: Codec<bigint, number | string> = /*#__PURE__*/ asCodec(
  /*#__PURE__*/ (() => bigintNode("int64", { min: -(1n << 63n), max: (1n << 63n) - 1n }))(),
);

/** As `int64`, from 0 to 2^64 - 1. */
export const uint64: Codec<bigint, number | string> = /*#__PURE__*/ asCodec(
  /*#__PURE__*/ (() => bigintNode("uint64", { min: 0n, max: (1n << 64n) - 1n }))(),
);

/**
 * An integer of any size, read exactly from a bare number or a string, and written as a string.
 *
 * @example
 * t.stringify(t.bigint, 2n ** 70n); // => '"1180591620717411303424"'
 */
export const bigint: Codec<bigint, string> = /*#__PURE__*/ asCodec(
  /*#__PURE__*/ bigintNode("bigint"),
);
