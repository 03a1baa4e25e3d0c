import type { Node } from "../../model/node.js";
import { walkUnwrapped } from "../../model/unwrap.js";

/** The members that write each class, by its prototype. */
function membersByClass(members: readonly Node[]): Map<unknown, Node[]> {
  const byPrototype = new Map<unknown, Node[]>();
  for (const member of members) {
    walkUnwrapped(member, (node) => {
      const prototype: unknown =
        node.kind === "convert"
          ? node.conversion.Class?.prototype
          : node.kind === "object" && node.settings.prototype;
      if (prototype)
        byPrototype.set(prototype, [...new Set(byPrototype.get(prototype)).add(member)]);
      return ("members" in node || node.role === "widening") && node.children();
    });
  }
  return byPrototype;
}

const known = /*#__PURE__*/ new WeakMap<readonly Node[], Map<unknown, Node[]>>();

/** The members for the nearest class in the value's prototype chain, or all if no class matches. */
export function nearestClass(members: readonly Node[], value: unknown): readonly Node[] {
  let byPrototype = known.get(members);
  if (!byPrototype) known.set(members, (byPrototype = membersByClass(members)));
  if (!byPrototype.size || typeof value !== "object") return members;
  for (let step = value; step; step = Object.getPrototypeOf(step) as object | null) {
    const found = byPrototype.get(step);
    if (found) return found;
  }
  return members;
}
