import type { RulesNode } from "@twoway/core/internal";
import { writePlainly, type WriteContext } from "../../write/context.js";
import { checksOf } from "./transform.js";

export function writeRules(node: RulesNode, input: string, context: WriteContext): void {
  const checks = checksOf(node, input, context);
  if (!checks) return writePlainly(node, input, context);
  context.out.check(checks.before);
  context.write(node.inner, input, context);
  context.out.check(checks.after);
}
