// JSON Schema's numbers have no bounds. Beyond the safe range, `int` would refuse them and `number`
// would round them, so there these two read and write as `json` does.
import {
  compareDecimals,
  define,
  int,
  jsonNode,
  limitDigits,
  nodeOf,
  number,
  scaled,
  type LeafNode,
  type Run,
} from "@twoway/core/internal";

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
