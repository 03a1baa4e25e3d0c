import { isStackOverflow } from "@twoway/core/internal";
import { Grammar } from "./grammar.js";
import { Tokens, UNSURE } from "./tokens.js";

export interface SourceFacts {
  /** The names that it uses and does not declare. `this` and `arguments` may be among them. */
  readonly outside: ReadonlySet<string>;
  /** Indentation is part of one of its strings. */
  readonly hasIndentedText: boolean;
}

/**
 * Reads the source of a function, or gives `undefined` where it cannot be sure.
 *
 * Take `(list, most = limit) => { const limit = 9; return list.every((n) => n < most); }`. The outer
 * parameters, the body and the inner parameters are a scope each. Every use of a name is noted with
 * its scope, and looked up from there outwards at the end. `list`, `n` and `most` are found, and
 * `every` is a property. The default stands outside the body, so its `limit` is from outside.
 */
export function readSource(source: string): SourceFacts | undefined {
  try {
    const tokens = new Tokens(source);
    const grammar = new Grammar(tokens);
    grammar.callback();
    const outside = grammar.uses.flatMap(({ name, scope }) => (scope.has(name) ? [] : name));
    return { outside: new Set(outside), hasIndentedText: tokens.hasIndentedText };
  } catch (error) {
    if (error === UNSURE || isStackOverflow(error)) return undefined;
    throw error;
  }
}
