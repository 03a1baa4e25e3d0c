import { A_BOOLEAN, A_STRING, NO_VALUE } from "../issues/catalogue/types.js";
import { asCodec, define } from "../model/define.js";
import type { LeafNode, Transform } from "../model/node.js";
import type { Codec } from "../types/codec.js";
import { coerceBoolean } from "../values/coerce.js";

function stringNode(): LeafNode {
  const check: Transform = (value, run) =>
    typeof value === "string" ? value : run.mismatch(node, A_STRING, value);
  const node: LeafNode = define({ kind: "string", decode: check, encode: check });
  return node;
}

function booleanNode(): LeafNode {
  const check: Transform = (value, run) =>
    typeof value === "boolean" ? value : run.mismatch(node, A_BOOLEAN, value);
  const node: LeafNode = define({
    kind: "boolean",
    decode: (wire, run) => check(coerceBoolean(wire, run), run),
    encode: check,
  });
  return node;
}

function neverNode(): LeafNode {
  const refuse: Transform = (value, run) => run.mismatch(node, NO_VALUE, value);
  const node: LeafNode = define({ kind: "never", decode: refuse, encode: refuse });
  return node;
}

/**
 * Any string.
 *
 * @example
 * const Name = t.string.with(t.trim(), t.minLength(1));
 * t.decodeOrThrow(Name, " Ada "); // => "Ada"
 */
export const string: Codec<string, string> = /*#__PURE__*/ asCodec(/*#__PURE__*/ stringNode());

/**
 * `true` or `false`.
 *
 * @example
 * t.parseOrThrow(t.boolean, "true"); // => true
 */
export const boolean: Codec<boolean, boolean> = /*#__PURE__*/ asCodec(/*#__PURE__*/ booleanNode());

/** Refuses every value. `optional(never)` forbids a key. */
export const never: Codec<never, never> = /*#__PURE__*/ asCodec(/*#__PURE__*/ neverNode());
