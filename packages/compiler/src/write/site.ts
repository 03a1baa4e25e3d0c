import type { Node } from "@twoway/core/internal";
import type { Program } from "../program/program.js";
import { quote } from "../program/quote.js";
import type { WriteRuntime } from "../helpers/write.js";
import { plainly, type Site } from "../transform/site.js";
import { Writing } from "./writing.js";

/** The place in the generated writer that an emitter writes for. Its mode is `"encode"`. */
export interface WriteSite extends Site {
  readonly program: Program<WriteRuntime>;
  readonly out: Writing;
  /** The value is an object whose members go into another's braces, each with a comma after it. */
  readonly spread: boolean;
  /** Emits a child. `input` is an identifier. */
  readonly write: (node: Node, input: string, site: WriteSite) => void;
}

/** Writes what the node's plain function encodes. */
export function writePlainly(node: Node, input: string, site: WriteSite): void {
  const helper = site.spread ? "writeMembers" : "writeJson";
  site.out.helper(helper, plainly(node, input, site), quote("wire"), "0", "call");
}

/** Calls the one function that does `word` for `subject`. Its `body` has `value` and `depth`. */
export function writeThrough(
  subject: object,
  word: string,
  input: string,
  site: WriteSite,
  body: (site: WriteSite) => void,
): void {
  const { program } = site;
  const name = program.functionFor(subject, word, "at, value, depth, call", () => {
    const out = new Writing(program);
    body({ ...site, out, depth: "depth", spread: false });
    return out.finish();
  });
  site.out.call(name, input, site.depth, "call");
}
