// Which member of a `tagged` codec writes a typed value.
import type { TaggedNode } from "@twoway/core/internal";
import type { TaggedCase } from "../../plans/tagged.js";
import { quote } from "../../program/quote.js";
import type { ValueContext } from "../../transform/context.js";

/** The line that opens a `switch` over the cases in which a `tagged` codec writes `value`. */
export function switchOnCase(node: TaggedNode, { program, depth, mode }: ValueContext): string {
  const self = program.reference(node);
  return `switch (${program.helper("labelOf")}(${self}, value, ${depth}, ${mode === "validate"}, call)) {`;
}

/** The line that opens one case of that `switch`. */
export const caseOf = ({ label }: TaggedCase): string => `case ${quote(label)}: {`;
