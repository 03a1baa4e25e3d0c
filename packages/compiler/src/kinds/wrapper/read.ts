import type {
  FallbackNode,
  FieldNode,
  LazyNode,
  Node,
  NullableNode,
  SecretNode,
} from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import { matches } from "../../read/match.js";
import { readApart, readPlainly, unlessNoted, type Place } from "../../read/place.js";

/** For a wrapper that changes nothing about a good value. */
export function readInner({ inner }: { readonly inner: Node }, place: Place): Code {
  return place.read(inner, place);
}

/** The plain path turns the issues under a `fallback` into warnings. */
export function readFallback(node: FallbackNode, place: Place): Code {
  return unlessNoted("lastIssue", readInner(node, place), place);
}

/** Only the plain path keeps the input out of what is reported under a `secret`. */
export function readSecret(node: SecretNode, place: Place): Code {
  return unlessNoted("lastFinding", readInner(node, place), place);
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
