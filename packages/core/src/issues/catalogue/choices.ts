// Values that are none of several: enums, unions, tags and `null`.
import { detach } from "@twoway/parser/internal";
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

/** The warning of `enumWithDefault`, from the report of the value as `unlisted`. */
export function defaulted(report: BuiltInReport, fallback: string | number): BuiltInReport {
  const { values } = report.params as IssueParams<"value.unlisted">;
  const { value } = report;
  return {
    ...report,
    code: "value",
    hint: `it is read as ${quote(fallback)}`,
    params: { messageKey: "value.defaulted", values, fallback },
    // A copy, since a slice of the text would keep all of it alive.
    inputParams: { value: typeof value === "string" ? detach(value) : value },
  };
}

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
  if (params?.orNull) return true;
  switch (params?.messageKey) {
    case "union.noMember":
      return endsWithNull(params.members.at(-1));
    case "type.unlisted":
    case "value.unlisted":
      return params.values.length <= MOST_LISTED && params.values.at(-1) === null;
    case "type.schema":
      return params.types.at(-1) === "null";
    default:
      return false;
  }
}

/** A mismatch, for a codec that takes `null` too. */
export function orNull<R extends Report>(report: R): R {
  if (endsWithNull(builtInParams(report))) return report;
  // A union may drop this at once, and a spread that gains a member is slow in V8.
  const params = Object.assign({ orNull: true }, report.params);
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
