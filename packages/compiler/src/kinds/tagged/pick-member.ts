// Which member of a `tagged` codec writes a typed value.
import type { TaggedNode } from "@twoway/core/internal";
import type { Way } from "../../plans/tagged.js";
import { quote } from "../../program/quote.js";
import type { Site } from "../../transform/site.js";

/** The line that opens a `switch` over the ways of writing `value`. */
export function switchOnWay(node: TaggedNode, { program, depth, mode }: Site): string {
  const self = program.reference(node);
  return `switch (${program.helper("labelOf")}(${self}, value, ${depth}, ${mode === "validate"}, call)) {`;
}

/** The line that opens the case of one way. */
export const caseOf = ({ label }: Way): string => `case ${quote(label)}: {`;
