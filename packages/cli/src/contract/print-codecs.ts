// The codecs of a contract's module. Each has its type written out, which keeps hovers and
// declarations short, and is built at first use, so a program pays only for those that it uses.
import type { Node } from "@twoway/core/internal";
import { commentFor } from "../generate/comments.js";
import { bodyFor, expressionFor, type PrintContext } from "../generate/expressions.js";
import { stripAnnotations, type Outline } from "../generate/outline.js";
import { typeSource } from "../generate/types.js";
import { unionConstraintsOf } from "../generate/unions.js";
import { arrow, call, isName } from "../print/expression.js";
import { PURE, type Definition } from "../print/module.js";

/** `indexed` holds the objects whose types allow undeclared keys. */
export function contextFor(
  outline: Outline,
  roots: readonly Node[],
  indexed: ReadonlySet<Node>,
): PrintContext {
  return {
    outline,
    constraints: unionConstraintsOf(roots),
    cycle: undefined,
    allowsAnyKey: (object) => indexed.has(object),
    fallBack() {
      throw new Error("a contract's codecs have no schema steps");
    },
  };
}

export function codecDefinitions(context: PrintContext): Definition[] {
  const { outline, constraints } = context;
  return outline.entries.map((entry) => {
    const { name, body, descriptions } = entry;
    const { node, descriptions: inner } = stripAnnotations(body);
    const isAlias = (outline.entryFor(body) ?? entry) !== entry;
    const value = (isAlias ? expressionFor : bodyFor)(body, context, !constraints.exact.has(node));
    return {
      name,
      comment: commentFor([...descriptions, ...inner], name),
      value: isName(value) ? value : call(`${PURE} t.lazy`, arrow("()", value)),
      type: typeSource(body, context, !isAlias),
      annotation: `t.Codec<${name}>`,
    };
  });
}
