// JSON Schema's numbers have no bounds. Beyond the safe range, `int` would refuse them and `number`
// would round them, so there these two read and write as `json` does.
import {
  compareDecimals,
  define,
  int,
  int64,
  NUMBER,
  uint64,
  type Node,
  jsonNode,
  limitDigits,
  nodeOf,
  number,
  scaled,
  type LeafNode,
  type Run,
} from "@twoway/core/internal";
import { rulesOf } from "../check/rules.js";
import { withAnyRules } from "./containers.js";
import type { Parts } from "./parts.js";

const isWide = (value: unknown): value is number | bigint =>
  typeof value === "bigint" ||
  (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER);

/** An integer stays exact however it is spelled: `9007199254740993.0` too. */
function readWideInteger(wire: number | bigint, run: Run, narrow: LeafNode): unknown {
  const digits = typeof wire === "number" ? run.source?.spellingOf(wire, run) : undefined;
  if (digits === undefined) return jsonNode.decode(wire, run);
  const { negative, significand, exponent } = scaled(digits);
  if (exponent < 0) return narrow.decode(wire, run);
  if (Number.isFinite(wire) && !compareDecimals(wire, digits)) return jsonNode.decode(wire, run);
  limitDigits(digits, run);
  return BigInt(`${negative ? "-" : ""}${significand}${"0".repeat(exponent)}`);
}

function widened(codec: unknown, read: typeof readWideInteger): LeafNode {
  const narrow = nodeOf(codec, "fromJsonSchema") as LeafNode;
  return define<LeafNode>({
    kind: narrow.kind,
    wide: true,
    decode: (wire, run) => (isWide(wire) ? read(wire, run, narrow) : narrow.decode(wire, run)),
    encode: (value, run) => (isWide(value) ? jsonNode : narrow).encode(value, run),
  });
}

export const wideInt: LeafNode = /*#__PURE__*/ widened(int, readWideInteger);
export const wideNumber: LeafNode = /*#__PURE__*/ widened(number, (wire, run) =>
  jsonNode.decode(wire, run),
);

/** The codec for an integer that must fit some parts. */
export function integerNode(parts: Parts): Node {
  const width = parts.find((part) => part.width)?.width;
  if (!width)
    return withAnyRules(
      wideInt,
      parts.flatMap((part) => rulesOf(part, NUMBER)),
    );
  // The codec's own range needs no rule. Documents often give it rounded to a double.
  const [least, most] = width === "int64" ? [-(2 ** 63), 2 ** 63] : [0, 2 ** 64];
  const rules = parts.flatMap(({ minimum = least, maximum = most, ...part }) =>
    rulesOf(
      {
        ...part,
        ...(minimum > least && { minimum }),
        ...(maximum < BigInt(most) - 1n && { maximum }),
      },
      NUMBER,
    ),
  );
  return withAnyRules(nodeOf(width === "int64" ? int64 : uint64, width), rules);
}
