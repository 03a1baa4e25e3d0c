import type { RulesNode } from "@twoway/core/internal";
import { writePlainly, type WriteSite } from "../../write/site.js";
import { checksOf } from "./transform.js";

export function writeRules(node: RulesNode, input: string, site: WriteSite): void {
  const checks = checksOf(node, input, site);
  if (!checks) return writePlainly(node, input, site);
  site.out.check(checks.before);
  site.write(node.inner, input, site);
  site.out.check(checks.after);
}
