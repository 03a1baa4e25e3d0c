import { A_STRING } from "../issues/catalogue/types.js";
import { asCodec, define } from "../model/define.js";
import { modify } from "../model/field.js";
import { DefinitionError } from "../model/definition-error.js";
import { checkEarly } from "../model/early-check.js";
import { FAILED, type Node, type QuotedNode } from "../model/node.js";
import { takesAsTyped } from "../model/typed-input.js";
import { keepsTyped, unwrap } from "../model/unwrap.js";
import { BOOLEAN, NULL, NUMBER, STRING, wireTypes } from "../model/wire-types.js";
import type { AnyField, CodecMembers } from "../types/codec.js";
import { isProgramBigint } from "../values/digits.js";

/** The codec that `asString` and `jsonString` give: the typed side of `C`, and `E` on the wire. */
export interface QuotedCodec<C extends AnyField, E = string> extends CodecMembers {
  readonly "~typed": C["~typed"];
  readonly "~encoded": E;
  readonly "~input": C["~input"];
  readonly "~marks": C["~marks"];
  readonly "~quoted": C;
  readonly "~parts": C;
}

const NOT_SCALAR = "asString takes a codec for a number or a boolean; for more, use jsonString";

export function asStringNode(inner: Node): QuotedNode {
  const scalars = STRING | NUMBER | BOOLEAN | NULL;
  checkEarly(() => {
    if (wireTypes(inner, "encode") & ~scalars) throw new DefinitionError(NOT_SCALAR);
  });
  const node: QuotedNode = define(
    {
      kind: "quoted",
      role: "quoting",
      content: "scalar",
      inner,
      around: asStringNode,
      isTyped: (value, run) =>
        isProgramBigint(value, run) && unwrap(inner, keepsTyped).kind === "bigint",
      decode(wire, run) {
        if (typeof wire !== "string" && !(wire === null && wireTypes(node, "decode") & NULL)) {
          if (takesAsTyped(node, wire, run)) return inner.decode(wire, run);
          return run.mismatch(node, A_STRING, wire);
        }
        const { coerce } = run;
        run.coerce = true;
        const value = inner.decode(wire, run);
        run.coerce = coerce;
        // The wire type was right, so a union must not count this failure as a type mismatch.
        if (value === FAILED) for (const last of run.issues.slice(-1)) last.mismatch = false;
        return value;
      },
      encode(value, run) {
        const { writeNumber } = run;
        run.writeNumber = String;
        const wire = inner.encode(value, run);
        run.writeNumber = writeNumber;
        if (wire === FAILED || wire === null) return wire;
        if (typeof wire === "object") throw new DefinitionError(NOT_SCALAR);
        return String(wire);
      },
    },
    [inner],
  );
  return node;
}

/**
 * A number or a boolean that travels inside a string: `"42"`, `"true"`. A `null` stays bare.
 *
 * @example
 * t.decodeOrThrow(t.asString(t.int), "42"); // => 42
 * t.encode(t.asString(t.int), 42); // => "42"
 */
export function asString<C extends AnyField>(
  codec: C,
): QuotedCodec<C, string | (C["~encoded"] & null)> {
  return asCodec(modify(codec, "asString", asStringNode));
}
