// `anyOf`, `oneOf`, `not` and `if`.
import { alternativeOf, fitsNot, fitsSeveral, noMember, type Report } from "@twoway/core/internal";
import type { Schema } from "../schema.js";
import type { Fault, Judge, Findings } from "./findings.js";

const reportOf = ({ report }: Fault): Report | undefined =>
  typeof report === "object" ? report : undefined;

/** The report, where the value is of the wrong type altogether. */
function mismatchOf({ faults }: Findings): Report | undefined {
  return faults
    .filter((fault) => !fault.path.length)
    .map(reportOf)
    .find((report) => report?.mismatch);
}

/** An unlisted value, of the whole or of a member such as a tag, says that another alternative was meant. */
function distance({ faults }: Findings): number {
  const wrongTag = faults.some(
    (fault) => fault.path.length <= 1 && reportOf(fault)?.code === "value",
  );
  return faults.length + (wrongTag ? 1e6 : 0);
}

/** As a union does: the closest alternative's faults, or else what each would have taken. */
function failClosest(failed: readonly Findings[], value: unknown, findings: Findings): void {
  const near = failed.filter((one) => !mismatchOf(one)).sort((a, b) => distance(a) - distance(b));
  if (near[0]) {
    const { faults } = near[0];
    for (const fault of faults) if (!findings.full) findings.faults.push(fault);
    // So that `unevaluated*` does not also call every member unknown.
    for (const key of near[0].evaluated ?? []) findings.mark(key);
    return;
  }
  const alternatives = failed.map((one) => alternativeOf(mismatchOf(one)!));
  findings.fail(noMember(alternatives, value));
}

export function judgeChoices(
  schema: Schema,
  value: unknown,
  findings: Findings,
  judge: Judge,
): void {
  for (const alternatives of [schema.anyOf, schema.oneOf]) {
    if (!alternatives) continue;
    const outcomes = alternatives.map((alternative) => judge(alternative, value));
    const fitting = outcomes.flatMap((one, index) => (one.ok ? index : []));
    for (const one of outcomes) if (one.ok) findings.adopt(one);
    if (!fitting.length) failClosest(outcomes, value, findings);
    else if (fitting.length > 1 && alternatives === schema.oneOf) {
      findings.fail(fitsSeveral(fitting));
    }
  }
  if (schema.not && judge(schema.not, value).ok) {
    const { enum: values, required = [], type = [] } = schema.not;
    findings.fail(fitsNot(values, required, type, value));
  }
  if (schema.if) {
    const condition = judge(schema.if, value);
    if (condition.ok) findings.adopt(condition);
    const branch = condition.ok ? schema.then : schema.else;
    if (branch) findings.adopt(judge(branch, value));
  }
}
