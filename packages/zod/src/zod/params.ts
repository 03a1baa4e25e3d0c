// The params that one of our own codecs would give for an issue of Zod's. A locale words it by them.
import type { IssueParams } from "@twoway/core/internal";
import type { RawIssue } from "./internals.js";

const TYPES = {
  string: "type.string",
  boolean: "type.boolean",
  number: "type.number",
  int: "type.integer",
  bigint: "type.bigint",
  date: "type.date",
  file: "type.file",
} as const;

const UNITS = {
  string: "character",
  array: "item",
  set: "item",
  map: "key",
  file: "byte",
} as const;

/** Our rule for each of Zod's formats that it needs no params to describe. */
const FORMATS = {
  email: "webEmail",
  url: "uri",
  guid: "uuid",
  uuid: "uuid",
  date: "isoDate",
  duration: "isoDuration",
  ipv4: "ipv4",
  ipv6: "ipv6",
  mac: "mac",
  hostname: "hostname",
  e164: "e164",
  hex: "hex",
  base64: "base64",
  jwt: "jwt",
  ulid: "ulid",
  cuid2: "cuid2",
} as const;

const lookUp = <T>(table: Readonly<Record<string, T>>, key: unknown): T | undefined =>
  typeof key === "string" && Object.hasOwn(table, key) ? table[key] : undefined;

const numeric = (bound: unknown): number | string =>
  typeof bound === "number" ? bound : String(bound);

function boundParams({ code, origin, minimum, maximum, inclusive, exact }: RawIssue): object {
  const isLow = code === "too_small";
  const bound = isLow ? minimum : maximum;
  const unit = lookUp(UNITS, origin);
  if (unit) {
    const rule = exact ? "length" : isLow ? "minLength" : "maxLength";
    return { messageKey: `length.${rule}`, rule, bound: Number(bound), unit };
  }
  const rule = inclusive === false ? (isLow ? "gt" : "lt") : isLow ? "min" : "max";
  if (origin !== "date") return { messageKey: `range.${rule}`, rule, bound: numeric(bound) };
  return { messageKey: `range.${rule}Date`, rule, bound: new Date(Number(bound)).toJSON() };
}

/** Zod's times take other text than ours do by default, so the example must be one that passes. */
function timeExample({ inst }: RawIssue): string {
  const precision = inst?._zod?.def?.precision ?? 0;
  return precision < 0 ? "08:15" : `08:15:30${precision ? `.${"0".repeat(precision)}` : ""}`;
}

function formatParams(issue: RawIssue): object {
  const { format, prefix, suffix, includes } = issue;
  const named = (rule: string, more?: object) => ({ messageKey: `format.${rule}`, rule, ...more });
  switch (format) {
    case "time":
      return named("isoTime", { example: timeExample(issue) });
    case "datetime":
      return named("isoDateTime", { example: `2031-03-09T${timeExample(issue)}Z` });
    case "cidrv4":
    case "cidrv6":
      return named("cidr", { version: format === "cidrv4" ? 4 : 6 });
    case "base64url":
      return named("base64", { url: true });
    case "starts_with":
      return named("startsWith", { text: prefix });
    case "ends_with":
      return named("endsWith", { text: suffix });
    case "includes":
      return named("includes", { text: includes });
  }
  const rule = lookUp(FORMATS, format);
  const { source = "", flags = "" } = issue.inst?._zod?.def?.pattern ?? {};
  return rule ? named(rule) : named("pattern", { pattern: source, flags });
}

function anyParamsOf(issue: RawIssue, name: unknown): object | undefined {
  switch (issue.code) {
    case "invalid_type": {
      if (issue.input === undefined) return { messageKey: "missing.key", name: String(name ?? "") };
      const messageKey = lookUp(TYPES, issue.expected);
      return messageKey && { messageKey };
    }
    case "too_small":
    case "too_big":
      return (issue.minimum ?? issue.maximum) === undefined ? undefined : boundParams(issue);
    case "not_multiple_of":
      return { messageKey: "range.multipleOf", rule: "multipleOf", bound: numeric(issue.divisor) };
    case "invalid_format":
      return formatParams(issue);
    case "invalid_value":
      return issue.inst?._zod?.def?.check === "mime_type"
        ? { messageKey: "format.fileType", rule: "mimeType", types: issue.values }
        : undefined;
    default:
      return undefined;
  }
}

/** `name` is the last key of the issue's path. */
export const paramsOf = (issue: RawIssue, name: unknown): IssueParams | undefined =>
  anyParamsOf(issue, name) as IssueParams | undefined;
