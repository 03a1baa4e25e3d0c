// Strings that lack a format.
import type { BuiltInReport } from "../draft.js";
import type { FormatName, IssueParams, SchemaFormatName } from "../params.js";

export interface Format {
  readonly rule: FormatName | SchemaFormatName | "pattern" | "url" | "bytes";
  /** The text after "expected ". */
  readonly text: string;
  readonly params?: { readonly pattern: string; readonly flags: string };
}

/** A format that a rule of that name checks. */
export type RuleFormat = Format & { readonly rule: FormatName | "pattern" };

export const EMAIL: RuleFormat = { rule: "email", text: "an email address" };
export const UUID: RuleFormat = { rule: "uuid", text: "a UUID" };
export const URI: RuleFormat = { rule: "uri", text: "a URI" };
export const ISO_DATE: RuleFormat = { rule: "isoDate", text: "a date such as 2031-03-09" };
export const ISO_TIME: RuleFormat = {
  rule: "isoTime",
  text: "a time with an offset, such as 08:15:30Z",
};
export const ISO_DATE_TIME: RuleFormat = {
  rule: "isoDateTime",
  text: "a date and time such as 2031-03-09T08:15:30Z",
};
export const ISO_DURATION: RuleFormat = { rule: "isoDuration", text: "a duration such as P1DT12H" };
export const IPV4: RuleFormat = { rule: "ipv4", text: "an IPv4 address" };
export const IPV6: RuleFormat = { rule: "ipv6", text: "an IPv6 address" };
export const HOSTNAME: RuleFormat = { rule: "hostname", text: "a host name" };
export const ABSOLUTE_URL: Format = { rule: "url", text: "an absolute URL" };
export const BASE64: Format = { rule: "bytes", text: "base64" };

export const patternFormat = (expression: RegExp): RuleFormat => ({
  rule: "pattern",
  text: `a string that matches ${String(expression)}`,
  params: { pattern: expression.source, flags: expression.flags },
});

export const wrongFormat = ({ rule, text, params }: Format, value: unknown): BuiltInReport => ({
  code: "format",
  expected: text,
  value,
  params: { messageKey: `format.${rule}`, rule, ...params } as IssueParams<`format.${typeof rule}`>,
});
