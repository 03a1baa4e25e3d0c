import type { BigintNode, LeafNode } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import { GIVE_UP, readBy, type ReadContext } from "../../read/context.js";

const HELPERS = {
  string: "readString",
  number: "readNumber",
  int: "readInt",
  boolean: "readBoolean",
} as const;

export function readScalar({ kind, wide }: LeafNode, context: ReadContext): Code {
  const read = readBy(
    `${context.program.helper(HELPERS[kind as keyof typeof HELPERS])}(at)`,
    context,
  );
  // Beyond the safe range a wide number may be a bigint.
  const unsafe = `Math.abs(${context.target}) > Number.MAX_SAFE_INTEGER`;
  return wide && kind === "number" ? [read, `if (${unsafe}) ${GIVE_UP}`] : read;
}

export function readExact(node: BigintNode | LeafNode, context: ReadContext): Code {
  const { program } = context;
  const helper = program.helper(node.kind === "bigint" ? "readBigint" : "readDecimal");
  return readBy(`${helper}(at, depth, ${program.reference(node)})`, context);
}

export function readNever(): Code {
  return GIVE_UP;
}
