import {
  A_NUMBER,
  AN_INTEGER,
  enumNode,
  int,
  nodeOf,
  number,
  once,
  pattern,
  string,
  withRules,
  type ExpectedType,
  type Node,
  type RuleDefinition,
  type Scalar,
} from "@twoway/core/internal";
import { amended } from "./amended.js";
import { checksOf, isUserCheck } from "../zod/facts.js";
import type { Schema } from "../zod/internals.js";

/** Our number codecs also read a long `bigint`, which Zod refuses. */
function refusingBigints(codec: unknown, expected: ExpectedType): Node {
  const inner = nodeOf(codec, "number");
  const node: Node = amended(inner, {
    decode: (wire, run) =>
      typeof wire === "bigint" && !run.source
        ? run.mismatch(node, expected, wire)
        : inner.decode(wire, run),
  });
  return node;
}

const numberNode = /*#__PURE__*/ once(() => refusingBigints(number, A_NUMBER));
const intNode = /*#__PURE__*/ once(() => refusingBigints(int, AN_INTEGER));

/** It is `int` if a check asks for an integer before any callback could change the value. */
export function numberOf(schema: Schema): Node {
  const first = checksOf(schema).find(
    (check) => isUserCheck(check) || check._zod.def.format?.includes("int"),
  );
  return first && !isUserCheck(first) ? intNode() : numberNode();
}

const isScalar = (value: unknown): value is Scalar =>
  value === null || /string|boolean/.test(typeof value) || Number.isFinite(value);

/** An enum, a literal or `null`, if JSON can hold each of its values. */
export function listed({ _zod }: Schema): Node | undefined {
  const values = [...(_zod.values ?? [])];
  if (!values.length || !values.every(isScalar)) return undefined;
  return enumNode({
    literal: _zod.def.type !== "enum" && values.length === 1,
    entries: values.map((value) => ({ typed: value, wire: value })),
    ignoreCase: false,
  });
}

export function templateOf({ _zod }: Schema): Node | undefined {
  // A rule's issue would not get the schema's message.
  if (!_zod.pattern || _zod.def.error || _zod.def.checks?.length) return undefined;
  return withRules(nodeOf(string, "string"), [pattern(_zod.pattern) as unknown as RuleDefinition]);
}
