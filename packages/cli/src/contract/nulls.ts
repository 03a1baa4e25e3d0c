// A query, a header or a form has no way to write `null`. Where one is optional, generators such as
// FastAPI allow `null` to say that it may be left out, so there the type has none.
import { mapChildren, type Node } from "@twoway/core/internal";
import { PARTS, type PartField, type RoutePlan } from "../openapi/plan.js";

/** A named schema stays as it is. */
export function withoutNull(node: Node): Node {
  if (node.kind === "nullable") return node.inner;
  if (node.kind !== "annotated" || node.description?.name !== undefined) return node;
  return withoutNull(node.inner) === node.inner ? node : mapChildren(node, withoutNull);
}

export function withoutNullParameters(plan: RoutePlan): RoutePlan {
  const change = (field: PartField): PartField =>
    field.required || field.json ? field : { ...field, codec: withoutNull(field.codec) };
  const parts = { ...plan.parts };
  for (const part of PARTS) parts[part] = parts[part].map(change);
  return { ...plan, parts };
}
