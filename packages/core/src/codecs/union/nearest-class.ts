import type { Node } from "../../model/node.js";
import { walkUnwrapped } from "../../model/unwrap.js";

/** The prototypes of the classes that a member writes. */
function prototypesOf(member: Node): object[] {
  const prototypes: object[] = [];
  walkUnwrapped(member, (node) => {
    const prototype: unknown =
      node.kind === "convert"
        ? node.conversion.Class?.prototype
        : node.kind === "object" && node.settings.prototype;
    if (prototype) prototypes.push(prototype);
    return ("members" in node || node.role === "widening") && node.children();
  });
  return prototypes;
}

const known = /*#__PURE__*/ new WeakMap<readonly Node[], Map<object, Node[]>>();

/** The members for the nearest class in the value's prototype chain, or all if no class matches. */
export function nearestClass(members: readonly Node[], value: unknown): readonly Node[] {
  let byPrototype = known.get(members);
  if (!byPrototype) {
    byPrototype = new Map();
    for (const member of members) {
      for (const prototype of new Set(prototypesOf(member))) {
        byPrototype.set(prototype, [...(byPrototype.get(prototype) ?? []), member]);
      }
    }
    known.set(members, byPrototype);
  }
  if (!byPrototype.size || typeof value !== "object") return members;
  for (let step = value; step; step = Object.getPrototypeOf(step) as object | null) {
    const found = byPrototype.get(step);
    if (found) return found;
  }
  return members;
}
