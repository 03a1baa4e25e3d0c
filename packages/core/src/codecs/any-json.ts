// `unknown` and `json`, which differ only in what they do with long integers.
import { notFinite, writeDouble } from "./number.js";
import { A_JSON_VALUE } from "../issues/catalogue/types.js";
import { asCodec, define } from "../model/define.js";
import { spellInteger } from "../model/digit-limit.js";
import type { Fields } from "../model/layout.js";
import { FAILED, type LeafNode, type Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import type { Codec } from "../types/codec.js";
import type { Json } from "../types/json.js";
import { isLongInteger } from "../values/digits.js";
import { isPlainObject, setOwn } from "../values/objects.js";

/** Reads or writes a number in any JSON. */
type NumberTransform = (value: number | bigint, run: Run, node: Node, writing: boolean) => unknown;

const exactNumber: NumberTransform = (value, run, node, writing) => {
  if (typeof value === "bigint") {
    if (!writing) return value;
    const digits = spellInteger(value, run);
    return run.writeNumber ? run.writeNumber(digits) : value;
  }
  const unsafe = Math.abs(value) >= 2 ** 53;
  const integer = unsafe && !writing && run.source?.integerOf(value, run);
  if (integer) return integer;
  if (!Number.isFinite(value)) return notFinite(node, value, run);
  if (!writing) return value;
  // Plain digits would read back as a bigint.
  return unsafe && run.writeNumber
    ? run.writeNumber(value.toExponential())
    : writeDouble(value, run);
};

const nearestDouble: NumberTransform = (given, run, node, writing) => {
  const value = !writing && isLongInteger(given) ? Number(given) : given;
  if (typeof value === "bigint") return run.mismatch(node, A_JSON_VALUE, value);
  if (!Number.isFinite(value)) return notFinite(node, value, run);
  return writing ? writeDouble(value, run) : value;
};

function anyJsonNode(kind: "unknown" | "json", number: NumberTransform): LeafNode {
  // Decoding returns the same containers that came, unless something in them changes. So it
  // allocates little, and a callback that delegates a part still finds its digits in the side
  // table.
  function visit(value: unknown, run: Run, writing: boolean): unknown {
    if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
    if (typeof value === "number" || typeof value === "bigint") {
      return number(value, run, node, writing);
    }
    const list = Array.isArray(value) ? (value as unknown[]) : undefined;
    if (!list && !isPlainObject(value)) return run.mismatch(node, A_JSON_VALUE, value);

    const holder = value as Fields;
    const level = run.enter(holder);
    let result = writing ? ((list ? [] : {}) as Fields) : holder;
    const before = run.issues.length;
    run.source?.refuseRepeats(node, holder, run);
    for (const key of list?.keys() ?? Object.keys(holder)) {
      if (run.full) break;
      run.keys[level] = key;
      const item = holder[key];
      const absent = item === undefined && !list;
      const next = absent ? item : visit(item, run, writing);
      if (!writing && next === item && !absent) continue;
      if (result === holder) result = (list ? [...list] : { ...holder }) as Fields;
      if (absent) delete result[key];
      else if (list) result[key] = next;
      else setOwn(result, key as string, next);
    }
    run.depth = level;
    return run.issues.length > before ? FAILED : result;
  }

  const node: LeafNode = define({
    kind,
    decode: (wire, run) => visit(wire, run, false),
    encode: (value, run) => visit(value, run, true),
  });
  return node;
}

/** The node of `json`, for the codecs that keep undeclared data. */
export const jsonNode: LeafNode = /*#__PURE__*/ anyJsonNode("json", exactNumber);

/**
 * Any JSON. Plain digits beyond the safe range are a `bigint`, and are written back bare.
 *
 * @example
 * t.parseOrThrow(t.json, '{"id":9007199254740993}'); // => { id: 9007199254740993n }
 */
export const json: Codec<Json, Json> = /*#__PURE__*/ asCodec(jsonNode);

/**
 * Any JSON, with each number as the nearest double.
 *
 * @example
 * t.parseOrThrow(t.array(t.unknown), '[1,"a",null]'); // => [1, "a", null]
 */
export const unknown: Codec<unknown, unknown> = /*#__PURE__*/ asCodec(
  /*#__PURE__*/ anyJsonNode("unknown", nearestDouble),
);
