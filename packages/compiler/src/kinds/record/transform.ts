import type { RecordNode } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import {
  directionOf,
  entering,
  inside,
  giveUpIf,
  plainCall,
  throughFunction,
  type Outcome,
  type Site,
} from "../../transform/site.js";

/** Whether each key is written as it is, so that no two can meet and their order stays. */
function keepsKeys({ key, typed }: RecordNode): boolean {
  if (typed === "map") return false;
  if (key.kind === "rules" && key.steps.some((step) => !step.test)) return false;
  const codec = key.kind === "rules" ? key.inner : key;
  if (codec.kind !== "enum") return codec.kind === "string";
  return !codec.ignoreCase && codec.entries.every((entry) => entry.typed === entry.wire);
}

/**
 * The start of a record's function, and of a loop whose body has the finished `key` and its `item`.
 * Keys that change are left to the plain function, which also finds those that collide.
 */
export function eachMember(node: RecordNode, site: Site): Code {
  const { program } = site;
  if (keepsKeys(node)) {
    return [
      giveUpIf(`!${program.helper("isRecord")}(value)`, site),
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
