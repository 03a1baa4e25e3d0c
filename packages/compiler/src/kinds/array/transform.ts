import type { ArrayNode, Node } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import {
  entering,
  inside,
  refuseIf,
  throughFunction,
  type Outcome,
  type ValueContext,
} from "../../transform/context.js";

/** The start of a function whose `value` must be an array. */
export function enteringArray(context: ValueContext): Code {
  return [
    refuseIf("!Array.isArray(value)", context),
    entering(context),
    "const { length } = value;",
  ];
}

/** Opens a loop whose body has `item`. */
export const eachItem = (start: number): Code => [
  `for (let index = ${start}; index < length; index++) {`,
  "const item = value[index];",
];

/** A loop that transforms the items from `start` on into `results`. */
export function transformItems(item: Node, start: number, context: ValueContext): Code {
  const { code, value } = context.transform(item, "item", inside(context));
  return [eachItem(start), code, context.mode !== "validate" && `results[index] = ${value};`, "}"];
}

export function transformArray(node: ArrayNode, input: string, outer: ValueContext): Outcome {
  const builds = outer.mode !== "validate";
  return throughFunction(node, input, outer, (context) => [
    enteringArray(context),
    builds && "const results = new Array(length);",
    transformItems(node.item, 0, context),
    builds && "return results;",
  ]);
}
