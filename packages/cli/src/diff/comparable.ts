// Makes loaded codecs say what a client and a server rely on, which is less than a schema allows.
import * as t from "@twoway/core/internal";
import type { Node } from "@twoway/core/internal";
import { keywordsInStep, withoutSchemaStep } from "../contract/adapt.js";
import { hasSchemaStep } from "../generate/outline.js";
import { unionConstraintsOf } from "../generate/unions.js";
import { codecsOf, mapCodecs, type RoutePlan, type Side } from "../openapi/plan.js";

/**
 * Nobody is taken to send a key that a schema does not declare, or else each new optional field would
 * be a break. A client is taken to ignore such a key, unless a union needs it refused. A `oneOf` is
 * compared as a union, whether or not its members overlap.
 */
function comparableOn(side: Side, roots: readonly Node[]): (node: Node) => Node {
  const { untagged } = unionConstraintsOf(roots);
  const change: (node: Node) => Node = t.remembered((node) => {
    if (node.kind === "rules" && hasSchemaStep(node) && !keywordsInStep(node).length)
      return withoutSchemaStep(node, change(node.inner));
    const changed = t.mapChildren(node, change);
    if (changed.kind !== "object" || changed.settings.rest) return changed;
    const refuses =
      changed.settings.unknownKeys === "reject" && (side === "request" || untagged.has(node));
    return refuses
      ? changed
      : t.objectNode(changed.declared, { ...changed.settings, unknownKeys: "drop" });
  });
  return change;
}

export function comparablePlans(plans: readonly RoutePlan[]): RoutePlan[] {
  const on = (side: Side): ((node: Node) => Node) =>
    comparableOn(
      side,
      plans.flatMap((plan) => codecsOf(plan, side)),
    );
  const change = { request: on("request"), reply: on("reply") };
  return plans.map((plan) => mapCodecs(plan, (codec, side) => change[side](codec)));
}
