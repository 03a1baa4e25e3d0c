import type { BigintNode, LeafNode } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import { matches } from "../../read/match.js";
import { GIVE_UP, readBy, type Place } from "../../read/place.js";

export function readScalar({ kind }: LeafNode, place: Place): Code {
  const helper = kind === "string" ? "readString" : kind === "int" ? "readInt" : "readNumber";
  return readBy(`${place.program.helper(helper)}(at)`, place);
}

export function readExact(node: BigintNode | LeafNode, place: Place): Code {
  const { program } = place;
  const helper = program.helper(node.kind === "bigint" ? "readBigint" : "readDecimal");
  return readBy(`${helper}(at, depth, ${program.reference(node)})`, place);
}

export function readBoolean(_: LeafNode, { target }: Place): Code {
  return [
    `if (${matches("true")}) {`,
    `${target} = true;`,
    "at += 4;",
    `} else if (${matches("false")}) {`,
    `${target} = false;`,
    "at += 5;",
    `} else ${GIVE_UP}`,
  ];
}

export function readNever(): Code {
  return GIVE_UP;
}
