import type { BigintNode, LeafNode } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import { GIVE_UP, readBy, type Place } from "../../read/place.js";

const HELPERS = {
  string: "readString",
  number: "readNumber",
  int: "readInt",
  boolean: "readBoolean",
} as const;

export function readScalar({ kind, wide }: LeafNode, place: Place): Code {
  const read = readBy(`${place.program.helper(HELPERS[kind as keyof typeof HELPERS])}(at)`, place);
  // Beyond the safe range a wide number may be a bigint.
  const unsafe = `Math.abs(${place.target}) > Number.MAX_SAFE_INTEGER`;
  return wide && kind === "number" ? [read, `if (${unsafe}) ${GIVE_UP}`] : read;
}

export function readExact(node: BigintNode | LeafNode, place: Place): Code {
  const { program } = place;
  const helper = program.helper(node.kind === "bigint" ? "readBigint" : "readDecimal");
  return readBy(`${helper}(at, depth, ${program.reference(node)})`, place);
}

export function readNever(): Code {
  return GIVE_UP;
}
