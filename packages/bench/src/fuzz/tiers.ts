import type { AnyField } from "twoway/browser";
import { hurry, type TestedTier } from "../../../compiler/src/testing/tiers.js";
import type { Case } from "./case.js";

/** Picks the tier for a case. On `"changing"`, parts get generated code within a call or a few. */
export function someTier(one: Case, codec: AnyField): TestedTier {
  const tier = one.random.pick<TestedTier>(["tables", "tables", "generated", "changing"]);
  if (tier === "changing") hurry(codec, one.random);
  one.note({ tier });
  return tier;
}

/** How often a case makes its call: the first calls of a changing codec run on other tiers than the last. */
export const callsOn = (tier: TestedTier): number => (tier === "changing" ? 4 : 1);
