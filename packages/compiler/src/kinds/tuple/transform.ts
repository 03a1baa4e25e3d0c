import type { TupleNode } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import {
  inside,
  refuseIf,
  throughFunction,
  type Outcome,
  type Site,
} from "../../transform/site.js";
import { enteringArray, transformItems } from "../array/transform.js";

export function enteringTuple({ items, rest }: TupleNode, site: Site): Code {
  return [enteringArray(site), refuseIf(`length ${rest ? "<" : "!=="} ${items.length}`, site)];
}

export function transformTuple(node: TupleNode, input: string, outer: Site): Outcome {
  const builds = outer.mode !== "validate";
  return throughFunction(node, input, outer, (site) => {
    const outcomes = node.items.map((codec, index) => {
      const item = site.program.name("item");
      const { code, value } = site.transform(codec, item, inside(site));
      return { code: [`const ${item} = value[${index}];`, code], value };
    });
    return [
      enteringTuple(node, site),
      outcomes.map(({ code }) => code),
      builds && `const results = [${outcomes.map(({ value }) => value).join(", ")}];`,
      node.rest && transformItems(node.rest, outcomes.length, site),
      builds && "return results;",
    ];
  });
}
