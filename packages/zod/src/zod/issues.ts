// Zod's issues as ours.
import {
  FAILED,
  schemaRefused,
  withoutBigints,
  type Draft,
  type Node,
  type Report,
  type Run,
} from "@twoway/core/internal";
import type { RawIssue, Schema, Worded } from "./internals.js";
import { paramsOf } from "./params.js";

/** The message that Zod gives an issue. Only a parse reaches that code, so a copy of `schema` raises it. */
function zodMessage(issue: RawIssue, { _zod }: Schema): string {
  const copy = new _zod.constr(Object.create(_zod.def, { checks: { value: [] } }) as object);
  copy._zod.run = () => ({ value: undefined, issues: [issue] });
  return copy["~standard"].validate(undefined).issues[0]!.message;
}

function messageFrom(def: Worded | undefined, issue: RawIssue): string | undefined {
  const given = def?.error?.(issue);
  return typeof given === "string" ? given : given?.message;
}

/** The message that `schema` or one of its checks sets for an issue, if any does. */
export function ownMessage(issue: RawIssue, schema: Schema): string | undefined {
  const own = issue.message || messageFrom(issue.inst?._zod?.def, issue);
  if (own !== undefined) return own;
  // Whether a schema's message also serves its checks depends on the version of Zod.
  const general = messageFrom(issue.schema?._zod.def, issue);
  return general !== undefined && general === zodMessage(issue, schema) ? general : undefined;
}

/** A locale replaces Zod's default message, and keeps one that the schema sets. */
function wordsOf(
  issue: RawIssue,
  schema: Schema,
): { message: string; ownMessage: string | undefined } {
  const own = ownMessage(issue, schema);
  return { message: own ?? zodMessage(issue, schema), ownMessage: own };
}

function codeOf({ code, input }: RawIssue): string {
  switch (code) {
    case "invalid_type":
      return input === undefined ? "missing" : "type";
    case "too_small":
    case "too_big":
      return /number|bigint/.test(typeof input) || input instanceof Date ? "range" : "length";
    case "not_multiple_of":
      return "range";
    case "invalid_format":
      return "format";
    case "unrecognized_keys":
      return "unknown_key";
    case "invalid_union":
      return "union";
    case "invalid_value":
    case "invalid_key":
    case "invalid_element":
      return "value";
    default:
      return code ?? "custom";
  }
}

/** `given` is what `schema` was handed, where that is known. */
function reportOf(issue: RawIssue, schema: Schema, run: Run, given?: unknown): Report {
  const below = (issue.path ?? []).map((key) => (typeof key === "number" ? key : String(key)));
  const path = [...run.path, ...below];
  // Zod's messages may quote the input.
  if (run.hiding) return { ...schemaRefused(), path };
  const params = paramsOf(issue, path.at(-1));
  // After `z.coerce`, the issue holds `0` for a blank and `NaN` for "12,50".
  const input = schema._zod.def.coerce && given !== undefined ? given : issue.input;
  // This issue holds the file's type, and a file with none is not a field left empty.
  const value = params?.messageKey === "format.fileType" ? undefined : input;
  return {
    code: params?.messageKey.split(".")[0] ?? codeOf(issue),
    path,
    ...wordsOf(issue, schema),
    ...(params && { params, ...(value !== undefined && { value }) }),
    ...(issue.params && { inputParams: withoutBigints(issue.params) }),
  };
}

/** The issues that `schema` raised, in Zod's words and at their own paths. */
export const draftsOf = (issues: readonly RawIssue[], schema: Schema, run: Run): Draft[] =>
  issues.map((issue) => run.draft(undefined, reportOf(issue, schema, run)));

/** Reports the same. */
export function reportIssues(
  issues: readonly RawIssue[],
  schema: Schema,
  run: Run,
  node: Node,
  given?: unknown,
): typeof FAILED {
  for (const issue of issues) {
    run.fail(node, reportOf(issue, schema, run, given));
    if (run.full) break;
  }
  return FAILED;
}
