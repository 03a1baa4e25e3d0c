import type { Node } from "@twoway/core/internal";
import type { Program } from "../program/program.js";
import { quote } from "../program/quote.js";
import type { WriteRuntime } from "../helpers/write.js";
import { plainly, type ValueContext } from "../transform/context.js";
import { Writing } from "./writing.js";

/** What an emitter needs to know of the generated writer around it. Its mode is `"encode"`. */
export interface WriteContext extends ValueContext {
  readonly program: Program<WriteRuntime>;
  readonly out: Writing;
  /** The value is an object whose members go into another's braces, each with a comma after it. */
  readonly spread: boolean;
  /** Emits a child. `input` is an identifier. */
  readonly write: (node: Node, input: string, context: WriteContext) => void;
}

/** Writes what the node's plain function encodes. */
export function writePlainly(node: Node, input: string, context: WriteContext): void {
  const helper = context.spread ? "writeMembers" : "writeJson";
  context.out.helper(helper, plainly(node, input, context), quote("wire"), "0", "call");
}

/** Calls the one function that does `word` for `subject`. Its `body` has `value` and `depth`. */
export function writeThrough(
  subject: object,
  word: string,
  input: string,
  context: WriteContext,
  body: (context: WriteContext) => void,
): void {
  const { program } = context;
  const name = program.functionFor(subject, word, "at, value, depth, call", () => {
    const out = new Writing(program);
    body({ ...context, out, depth: "depth", spread: false });
    return out.finish();
  });
  context.out.call(name, input, context.depth, "call");
}
