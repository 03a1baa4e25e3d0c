import type { ConvertNode } from "@twoway/core/internal";
import { isDate } from "../../plans/scalars.js";
import type { Code } from "../../program/print.js";
import { callPlain, readThen, type ReadContext } from "../../read/context.js";

/** Turns the base's value, which the target holds, into the typed one. */
export function convert(node: ConvertNode, { program, target }: ReadContext, depth: string): Code {
  const toTyped = program.reference(node, "conversion", "toTyped");
  return `${target} = ${callPlain(program, toTyped, target, depth, program.reference(node))};`;
}

export function readConverted(node: ConvertNode, context: ReadContext): Code {
  const { program, target } = context;
  const general = readThen(node.base, convert(node, context, "depth"), context);
  if (!isDate(node)) return general;
  return [
    `${target} = ${program.helper("readDate")}(at);`,
    `if (${target} !== undefined) at = reader.at;`,
    "else {",
    general,
    "}",
  ];
}
