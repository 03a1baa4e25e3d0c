import type { LeafNode } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import { readBy, type ReadContext } from "../../read/context.js";

export function readAnyJson({ kind }: LeafNode, context: ReadContext): Code {
  return readBy(`${context.program.helper("readAny")}(at, depth, ${kind === "json"})`, context);
}
