import type { TupleNode } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import {
  inside,
  refuseIf,
  throughFunction,
  type Outcome,
  type ValueContext,
} from "../../transform/context.js";
import { enteringArray, transformItems } from "../array/transform.js";

export function enteringTuple({ items, rest }: TupleNode, context: ValueContext): Code {
  return [
    enteringArray(context),
    refuseIf(`length ${rest ? "<" : "!=="} ${items.length}`, context),
  ];
}

export function transformTuple(node: TupleNode, input: string, outer: ValueContext): Outcome {
  const builds = outer.mode !== "validate";
  return throughFunction(node, input, outer, (context) => {
    const outcomes = node.items.map((codec, index) => {
      const item = context.program.name("item");
      const { code, value } = context.transform(codec, item, inside(context));
      return { code: [`const ${item} = value[${index}];`, code], value };
    });
    return [
      enteringTuple(node, context),
      outcomes.map(({ code }) => code),
      builds && `const results = [${outcomes.map(({ value }) => value).join(", ")}];`,
      node.rest && transformItems(node.rest, outcomes.length, context),
      builds && "return results;",
    ];
  });
}
