// How a conversion is printed, given how its base is.
import type { Node } from "@twoway/core/internal";
import type { Expression } from "../print/expression.js";

export interface Spelling {
  readonly expression: (base: Expression) => Expression;
  /** Takes and gives the alternatives of a type. */
  readonly types: (base: string[]) => string[];
}

const spellings = new WeakMap<Node, Spelling>();

export function spell(conversion: Node, spelling: Spelling): Node {
  spellings.set(conversion, spelling);
  return conversion;
}

export const spellingOf = (conversion: Node): Spelling => spellings.get(conversion)!;
