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
import { readApart, readPlainly, unlessNoted, type ReadContext } from "../../read/context.js";

/** For a wrapper that changes nothing about a good value. */
export function readInner({ inner }: { readonly inner: Node }, context: ReadContext): Code {
  return context.read(inner, context);
}

/** The plain path turns the issues under a `fallback` into warnings. */
export function readFallback(node: FallbackNode, context: ReadContext): Code {
  return unlessNoted("lastIssue", readInner(node, context), context);
}

/** Only the plain path keeps the input out of what is reported under a `secret`. */
export function readSecret(node: SecretNode, context: ReadContext): Code {
  return unlessNoted("lastFinding", readInner(node, context), context);
}

/** Gives the expression `value` for a `null`, and reads anything else with `otherwise`. */
export function orNull(value: string, otherwise: Code, { target }: ReadContext): Code {
  return [
    `if (${matches("null")}) {`,
    `${target} = ${value};`,
    "at += 4;",
    "} else {",
    otherwise,
    "}",
  ];
}

export function readNullable(node: NullableNode, context: ReadContext): Code {
  return orNull("null", readInner(node, context), context);
}

export function readLazy(node: LazyNode, context: ReadContext): Code {
  return readApart(node, "readLazy", context, (own) => own.read(node.target(), own));
}

/** A field at the root of a call. A text is never absent, so only a `null` can call for its default. */
export function readField(node: FieldNode, context: ReadContext): Code {
  const inner = readInner(node, context);
  if (!node.marks.default?.onNull) return inner;
  return [`if (${matches("null")}) {`, readPlainly(node, context), "} else {", inner, "}"];
}
