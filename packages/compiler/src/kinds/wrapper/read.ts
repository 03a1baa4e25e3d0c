import { type FieldNode, type LazyNode, type Node, type NullableNode } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import { matches } from "../../read/match.js";
import { readApart, readPlainly, type Place } from "../../read/place.js";

/** For a wrapper that changes nothing about a good value. A `fallback` warns, so it is one of them. */
export function readInner({ inner }: { readonly inner: Node }, place: Place): Code {
  return place.read(inner, place);
}

/** The codec under any descriptions. */
export function bare(codec: Node): Node {
  return codec.kind === "annotated" ? bare(codec.inner) : codec;
}

/** Gives the expression `value` for a `null`, and reads anything else with `otherwise`. */
export function orNull(value: string, otherwise: Code, { target }: Place): Code {
  return [
    `if (${matches("null")}) {`,
    `${target} = ${value};`,
    "at += 4;",
    "} else {",
    otherwise,
    "}",
  ];
}

export function readNullable(node: NullableNode, place: Place): Code {
  return orNull("null", readInner(node, place), place);
}

export function readLazy(node: LazyNode, place: Place): Code {
  return readApart(node, "readLazy", place, (own) => own.read(node.target(), own));
}

/** A field at the root of a call. A text is never absent, so only a `null` can call for its default. */
export function readField(node: FieldNode, place: Place): Code {
  const inner = readInner(node, place);
  if (!node.marks.default?.onNull) return inner;
  return [`if (${matches("null")}) {`, readPlainly(node, place), "} else {", inner, "}"];
}
