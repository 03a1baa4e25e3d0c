// `anyOf`, `oneOf`, `not` and `if`.
import { either, listValues, type Report } from "@twoway/core/internal";
import type { Schema } from "../schema.js";
import type { Fault, Judge, Verdict } from "./verdict.js";

const reportOf = ({ report }: Fault): Report | undefined =>
  typeof report === "object" ? report : undefined;

/** The report, where the value is of the wrong type altogether. */
function mismatchOf({ faults }: Verdict): Report | undefined {
  return faults
    .filter((fault) => !fault.path.length)
    .map(reportOf)
    .find((report) => report?.mismatch);
}

/** A member with an unlisted value is likely a tag that says another alternative was meant. */
function distance({ faults }: Verdict): number {
  const wrongTag = faults.some(
    (fault) => fault.path.length === 1 && reportOf(fault)?.code === "value",
  );
  return faults.length + (wrongTag ? 1e6 : 0);
}

/** As a union does: the closest alternative's faults, or else what each would have taken. */
function failClosest(failed: readonly Verdict[], value: unknown, verdict: Verdict): void {
  const near = failed.filter((one) => !mismatchOf(one)).sort((a, b) => distance(a) - distance(b));
  if (near[0]) {
    const { faults } = near[0];
    for (const fault of faults) if (!verdict.full) verdict.faults.push(fault);
    // So that `unevaluated*` does not also call every member unknown.
    for (const key of near[0].evaluated ?? []) verdict.mark(key);
    return;
  }
  const alternatives = [...new Set(failed.map((one) => mismatchOf(one)?.expected ?? ""))];
  verdict.fail({
    code: "union",
    expected: either(alternatives),
    value,
    params: { alternatives },
    mismatch: true,
  });
}

/** What a value must not be, in words. */
function forbidden({ enum: values, required, type }: Schema): string {
  if (values?.every((value) => typeof value !== "object" || !value))
    return `anything but ${listValues(values)}`;
  const hint = required?.length
    ? ` (it has ${required.map((key) => listValues([key])).join(" and ")})`
    : "";
  return `a value that does not fit "not"${hint || (type?.length ? ` (${either(type)})` : "")}`;
}

export function judgeChoices(schema: Schema, value: unknown, verdict: Verdict, judge: Judge): void {
  for (const alternatives of [schema.anyOf, schema.oneOf]) {
    if (!alternatives) continue;
    const verdicts = alternatives.map((alternative) => judge(alternative, value));
    const fitting = verdicts.flatMap((one, index) => (one.ok ? index : []));
    for (const one of verdicts) if (one.ok) verdict.adopt(one);
    if (!fitting.length) failClosest(verdicts, value, verdict);
    else if (fitting.length > 1 && alternatives === schema.oneOf) {
      verdict.fail({
        code: "union",
        expected: 'a value that fits exactly one alternative of "oneOf"',
        received: `one that fits alternatives ${fitting.join(" and ")}`,
        params: { rule: "oneOf", fitting },
      });
    }
  }
  if (schema.not && judge(schema.not, value).ok) {
    verdict.fail({
      code: "value",
      expected: forbidden(schema.not),
      value,
      params: { rule: "not" },
    });
  }
  if (schema.if) {
    const condition = judge(schema.if, value);
    if (condition.ok) verdict.adopt(condition);
    const branch = condition.ok ? schema.then : schema.else;
    if (branch) verdict.adopt(judge(branch, value));
  }
}
