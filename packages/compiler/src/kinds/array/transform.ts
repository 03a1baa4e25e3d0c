import type { ArrayNode, Node } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import {
  entering,
  inside,
  refuseIf,
  throughFunction,
  type Outcome,
  type Site,
} from "../../transform/site.js";

/** The start of a function whose `value` must be an array. */
export function enteringArray(site: Site): Code {
  return [refuseIf("!Array.isArray(value)", site), entering(site), "const { length } = value;"];
}

/** Opens a loop whose body has `item`. */
export const eachItem = (start: number): Code => [
  `for (let index = ${start}; index < length; index++) {`,
  "const item = value[index];",
];

/** A loop that transforms the items from `start` on into `results`. */
export function transformItems(item: Node, start: number, site: Site): Code {
  const { code, value } = site.transform(item, "item", inside(site));
  return [eachItem(start), code, site.mode !== "validate" && `results[index] = ${value};`, "}"];
}

export function transformArray(node: ArrayNode, input: string, outer: Site): Outcome {
  const builds = outer.mode !== "validate";
  return throughFunction(node, input, outer, (site) => [
    enteringArray(site),
    builds && "const results = new Array(length);",
    transformItems(node.item, 0, site),
    builds && "return results;",
  ]);
}
