// What other parsers make of a text.
import JSON5 from "json5";
import { parseTree, type Node, type ParseError } from "jsonc-parser";
import type { Syntax } from "twoway/parser";
import { REFUSED } from "./case.js";

export type PeerSyntax = Exclude<Syntax, "lenient">;

/** Built from the tree, since jsonc-parser's own values lose a key named `__proto__`. */
function valueOf({ type, value, children = [] }: Node): unknown {
  if (type !== "object")
    return type === "array" || type === "property" ? children.map(valueOf) : value;
  return Object.fromEntries(children.map(valueOf) as [string, unknown][]);
}

function readJsonc(text: string): unknown {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  return tree && errors.length === 0 ? valueOf(tree) : REFUSED;
}

/** json5 warns on the console of each line separator in a string. */
function readJson5(text: string): unknown {
  const { warn } = console;
  console.warn = () => {};
  try {
    return JSON5.parse(text);
  } finally {
    console.warn = warn;
  }
}

const READERS = { json: JSON.parse, jsonc: readJsonc, json5: readJson5 };

/** The value, or `REFUSED`. A byte-order mark is skipped, as Twoway does. */
export function readByPeer(text: string, syntax: PeerSyntax): unknown {
  try {
    return READERS[syntax](text[0] === "\ufeff" ? text.slice(1) : text);
  } catch (error) {
    if (error instanceof SyntaxError) return REFUSED;
    throw error;
  }
}
