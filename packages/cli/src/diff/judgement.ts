// Decides whether a diff passes, given the command's options.
import type { ContractChange } from "@twoway/http/internal";
import type { Change, Compatibility, Diff } from "@twoway/schema/internal";

export interface AnyChange
  extends Change, Partial<Pick<ContractChange, "route" | "in" | "status" | "range" | "part">> {
  /** Between OpenAPI documents: the named schemas that have the change. A witness is a value of the first. */
  readonly schemas?: readonly string[];
  /** Between OpenAPI documents: every route that the change affects. */
  readonly routes?: readonly string[];
}

export interface Judgement extends Diff {
  readonly kind: "codec" | "contract";
  readonly changes: readonly AnyChange[];
  readonly required: readonly Compatibility[];
  readonly allowUnknown: boolean;
}

/** An `"error"` fails the command, and a `"warning"` would under stricter options. */
export function severityOf(
  change: AnyChange,
  { required, allowUnknown }: Judgement,
): "error" | "warning" | "notice" {
  const { breaks, undecided = [] } = change;
  const failing = allowUnknown ? breaks : [...breaks, ...undecided];
  if (failing.some((direction) => required.includes(direction))) return "error";
  return breaks.length + undecided.length > 0 ? "warning" : "notice";
}

export function passes(judgement: Judgement): boolean {
  const accepted = judgement.allowUnknown ? ["compatible", "unknown"] : ["compatible"];
  return judgement.required.every((direction) => accepted.includes(judgement[direction]));
}
