// `anyOf`, `oneOf`, `not` and `if`.
import { alternativeOf, fitsNot, fitsSeveral, noMember, type Report } from "@twoway/core/internal";
import type { Schema } from "../schema.js";
import type { Violation, Evaluate, Evaluation } from "./evaluation.js";

const reportOf = ({ report }: Violation): Report | undefined =>
  typeof report === "object" ? report : undefined;

/** The report, where the value is of the wrong type altogether. */
function mismatchOf({ violations }: Evaluation): Report | undefined {
  return violations
    .filter((violation) => !violation.path.length)
    .map(reportOf)
    .find((report) => report?.mismatch);
}

/** An unlisted value, of the whole or of a member such as a tag, says that another alternative was meant. */
function distance({ violations }: Evaluation): number {
  const wrongTag = violations.some(
    (violation) => violation.path.length <= 1 && reportOf(violation)?.code === "value",
  );
  return violations.length + (wrongTag ? 1e6 : 0);
}

/**
 * Fails as a union does: with the closest alternative's violations, or else with what each
 * expected.
 */
function failClosest(failed: readonly Evaluation[], value: unknown, evaluation: Evaluation): void {
  const near = failed.filter((one) => !mismatchOf(one)).sort((a, b) => distance(a) - distance(b));
  if (near[0]) {
    const { violations } = near[0];
    for (const violation of violations) if (!evaluation.full) evaluation.violations.push(violation);
    // So that `unevaluated*` does not also call every member unknown.
    for (const key of near[0].evaluated ?? []) evaluation.mark(key);
    return;
  }
  const alternatives = failed.map((one) => alternativeOf(mismatchOf(one)!));
  evaluation.fail(noMember(alternatives, value));
}

export function evaluateChoices(
  schema: Schema,
  value: unknown,
  evaluation: Evaluation,
  evaluate: Evaluate,
): void {
  for (const alternatives of [schema.anyOf, schema.oneOf]) {
    if (!alternatives) continue;
    const outcomes = alternatives.map((alternative) => evaluate(alternative, value));
    const fitting = outcomes.flatMap((one, index) => (one.ok && !one.unresolved ? index : []));
    const { unresolved } = evaluation;
    for (const one of outcomes) if (one.ok) evaluation.adopt(one);
    if (!outcomes.some((one) => one.ok)) failClosest(outcomes, value, evaluation);
    else if (alternatives === schema.oneOf) {
      if (fitting.length > 1) evaluation.fail(fitsSeveral(fitting));
    } else if (fitting.length) evaluation.unresolved = unresolved;
  }
  const opposite = schema.not && evaluate(schema.not, value);
  if (opposite?.ok) {
    const { enum: values, required = [], type = [] } = schema.not!;
    if (opposite.unresolved) evaluation.unresolved ??= opposite.unresolved;
    else evaluation.fail(fitsNot(values, required, type, value));
  }
  if (schema.if) {
    const condition = evaluate(schema.if, value);
    if (condition.ok) evaluation.adopt(condition);
    const branch = condition.ok ? !condition.unresolved && schema.then : schema.else;
    if (branch) evaluation.adopt(evaluate(branch, value));
  }
}
