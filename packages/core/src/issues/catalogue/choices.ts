// Values that are none of several: enums, unions, tags and `null`.
import { either, listValues, MOST_LISTED } from "./phrases.js";
import { quote } from "../describe-value.js";
import { builtInParams, type BuiltInReport, type Hint, type Report } from "../draft.js";
import type { CodeAndParams, IssueParams } from "../params.js";

/** A value that is none of those listed. Its code is `type` where none of them has even its type. */
export function unlisted(
  values: readonly unknown[],
  value: unknown,
  code: "value" | "type" = "value",
): BuiltInReport {
  return {
    ...({ code, params: { messageKey: `${code}.unlisted`, values } } as CodeAndParams),
    expected: listValues(values),
    value,
    nearMiss: typeof value === "string" ? [value, () => values] : undefined,
  };
}

/** The warning of `enumWithDefault`. */
export const defaulted = (
  values: readonly unknown[],
  value: unknown,
  fallback: string | number,
): BuiltInReport => ({
  ...unlisted(values, value),
  code: "value",
  hint: `it is read as ${quote(fallback)}`,
  params: { messageKey: "value.defaulted", values, fallback },
  inputParams: { value },
});

/** What one member of a union would have taken: in English, and as params. */
type Alternative = readonly [expected: string, params: IssueParams];

export const alternativeOf = (mismatch: Report): Alternative => [
  mismatch.expected!,
  builtInParams(mismatch)!,
];

/** As `alternativeOf`, but a member that is itself a union gives those of its own members. */
export function alternativesOf(mismatch: Report): Alternative[] {
  const params = builtInParams(mismatch);
  return params?.messageKey === "union.noMember"
    ? params.members.map((member, index) => [params.alternatives[index]!, member])
    : [alternativeOf(mismatch)];
}

/** No member of a union takes the value's type. */
export function noMember(all: readonly Alternative[], value: unknown): BuiltInReport {
  const members = new Map(all);
  const alternatives = [...members.keys()];
  return {
    code: "union",
    expected: either(alternatives) || "no value",
    value,
    mismatch: true,
    params: { messageKey: "union.noMember", alternatives, members: [...members.values()] },
  };
}

/** Whether the last thing that these params list as right is `null`. */
function endsWithNull(params: IssueParams | undefined): boolean {
  if (!params || params.orNull) return !!params;
  if ("members" in params) return endsWithNull(params.members.at(-1));
  if ("values" in params)
    return params.values.length <= MOST_LISTED && params.values.at(-1) === null;
  return params.messageKey === "type.schema" && params.types.at(-1) === "null";
}

/** A mismatch, for a codec that takes `null` too. */
export function orNull<R extends Report>(report: R): R {
  if (endsWithNull(builtInParams(report))) return report;
  const params = { ...report.params, orNull: true };
  return { ...report, expected: `${report.expected} or null`, params };
}

export const FROM_TAG_OF: Hint = { key: "fromTagOf", text: "that is what tagOf gave" };

export const unclearTag = (tags: readonly string[]): BuiltInReport => ({
  code: "union",
  message: `the value could have the tag ${listValues(tags)}; say which with tagOf`,
  params: { messageKey: "union.unclearTag", tags },
});

export const fieldOnTag = (name: string): BuiltInReport => ({
  code: "duplicate_key",
  message: `the value has its own ${quote(name)}, which would be taken for the tag`,
  params: { messageKey: "duplicate_key.tag", name },
});

/** The `raw` of an unknown member would not read back as one. `tag` is absent for what is no object. */
export const notUnknownTag = (value: unknown, tag?: "absent" | "listed"): BuiltInReport => ({
  code: "value",
  expected: "an object with an unlisted tag",
  value,
  received: tag && (tag === "absent" ? "one with no such tag" : "one with a member's tag"),
  params: { messageKey: "value.unknownTag", ...(tag && { tag }) },
});
