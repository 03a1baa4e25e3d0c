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
  type Site,
} from "../../transform/site.js";

/**
 * The start of a record's function, and of a loop whose body has the finished `key` and its `item`.
 * Keys that change are left to the plain function, which also finds those that collide.
 */
export function eachMember(node: RecordNode, site: Site): Code {
  const { program } = site;
  if (keepsKeys(node)) {
    return [
      refuseIf(`!${program.helper("isRecord")}(value)`, site),
      entering(site),
      "const keys = Object.keys(value);",
      "for (let index = 0; index < keys.length; index++) {",
      "const key = keys[index];",
      "const item = value[key];",
      "if (item === undefined) continue;",
      node.key.kind !== "string" && site.transform(node.key, "key", inside(site)).code,
    ];
  }
  const keysOnly = program.constant(
    "keysOnly",
    `${program.helper("keysOnly")}(${program.reference(node)})`,
  );
  const keyed = plainCall(`${keysOnly}.${directionOf(site)}`, "value", site);
  return node.typed === "map" && site.mode === "decode"
    ? `for (const [key, item] of ${keyed}) {`
    : [
        `const keyed = ${keyed};`,
        "for (const key of Object.keys(keyed)) {",
        "const item = keyed[key];",
      ];
}

export function transformRecord(node: RecordNode, input: string, outer: Site): Outcome {
  return throughFunction(node, input, outer, (site) => {
    const { code, value } = site.transform(node.value, "item", inside(site));
    if (site.mode === "validate") return [eachMember(node, site), code, "}"];
    const isMap = node.typed === "map" && site.mode === "decode";
    return [
      `const results = ${isMap ? "new Map()" : "{}"};`,
      eachMember(node, site),
      code,
      isMap
        ? `results.set(key, ${value});`
        : `${site.program.helper("setOwn")}(results, key, ${value});`,
      "}",
      "return results;",
    ];
  });
}
