// Questions about a text that need the grammar, but no values.
import { JsonSyntaxError } from "../error.js";
import type { ReadOptions, Syntax } from "../options.js";
import { Grammar } from "./grammar.js";
import { END } from "./tokens.js";

/** The first mistake in a text, if it has one. */
export function firstMistake(
  text: string,
  options: Pick<ReadOptions, "syntax" | "maxDepth">,
  outerDepth = 0,
): JsonSyntaxError | undefined {
  const grammar = new Grammar(text, options, outerDepth);
  try {
    while (grammar.next() !== END);
    return undefined;
  } catch (error) {
    if (error instanceof JsonSyntaxError) return error;
    throw error;
  }
}

/** Whether a text is only the space and comments that its syntax allows. */
export function holdsNoValue(text: string, syntax: Syntax | undefined): boolean {
  const grammar = new Grammar(`${text}\n0`, { syntax });
  try {
    grammar.next();
    return grammar.start > text.length && !/^\s*[^\s/#]/.test(text);
  } catch {
    return false;
  }
}
