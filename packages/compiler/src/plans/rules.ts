import { CALLBACK, DEFAULTS, traitsOf, type RulesNode, type Step } from "@twoway/core/internal";

/** How a typed value is checked against its rules. */
export interface TypedChecks {
  readonly steps: readonly Step[];
  /** A callback may delegate to a codec with defaults. Filling one must then end the attempt. */
  readonly watchesDefaults: boolean;
}

/** Gives nothing where a callback must see the value with its defaults filled, as the plain path does. */
export function typedChecksOf(node: RulesNode, validating: boolean): TypedChecks | undefined {
  const steps = node.steps.filter((step) => !step.decodeOnly);
  const traits = steps.some((step) => step.complete) ? traitsOf(node.inner) : 0;
  if (traits & DEFAULTS && (!validating || traits & CALLBACK)) return undefined;
  return { steps, watchesDefaults: !!(traits & CALLBACK) };
}

/** Whether some rule runs even though a part of the value has an issue. Only the plain path does that. */
export const runsOnBroken = (node: RulesNode): boolean =>
  node.steps.some((step) => step.applyToBroken);
