import type { RecordNode } from "@twoway/core/internal";
import { keepsKeys } from "../../plans/records.js";
import type { Code } from "../../program/print.js";
import {
  directionOf,
  entering,
  inside,
  refuseIf,
  plainCall,
  throughFunction,
  type Outcome,
  type ValueContext,
} from "../../transform/context.js";

/**
 * The start of a record's function, and of a loop whose body has the finished `key` and its `item`.
 * Keys that change are left to the plain function, which also finds those that collide.
 */
export function eachMember(node: RecordNode, context: ValueContext): Code {
  const { program } = context;
  if (keepsKeys(node)) {
    return [
      refuseIf(`!${program.helper("isRecord")}(value)`, context),
      entering(context),
      "const keys = Object.keys(value);",
      "for (let index = 0; index < keys.length; index++) {",
      "const key = keys[index];",
      "const item = value[key];",
      "if (item === undefined) continue;",
      node.key.kind !== "string" && context.transform(node.key, "key", inside(context)).code,
    ];
  }
  const keysOnly = program.constant(
    "keysOnly",
    `${program.helper("keysOnly")}(${program.reference(node)})`,
  );
  const keyed = plainCall(`${keysOnly}.${directionOf(context)}`, "value", context);
  return node.typed === "map" && context.mode === "decode"
    ? `for (const [key, item] of ${keyed}) {`
    : [
        `const keyed = ${keyed};`,
        "for (const key of Object.keys(keyed)) {",
        "const item = keyed[key];",
      ];
}

export function transformRecord(node: RecordNode, input: string, outer: ValueContext): Outcome {
  return throughFunction(node, input, outer, (context) => {
    const { code, value } = context.transform(node.value, "item", inside(context));
    if (context.mode === "validate") return [eachMember(node, context), code, "}"];
    const isMap = node.typed === "map" && context.mode === "decode";
    return [
      `const results = ${isMap ? "new Map()" : "{}"};`,
      eachMember(node, context),
      code,
      isMap
        ? `results.set(key, ${value});`
        : `${context.program.helper("setOwn")}(results, key, ${value});`,
      "}",
      "return results;",
    ];
  });
}
