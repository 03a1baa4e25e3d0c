// Strings that lack a format.
import { either } from "./phrases.js";
import { quote } from "../describe-value.js";
import type { BuiltInReport } from "../draft.js";
import type {
  FormatName,
  FormatOptions,
  IssueParams,
  SchemaFormatName,
  TimeStyle,
} from "../params.js";

export type PartName = "startsWith" | "endsWith" | "includes";

export interface Format {
  readonly rule: FormatName | SchemaFormatName | PartName | "pattern" | "url" | "bytes";
  /** The text after "expected ". */
  readonly text: string;
  readonly params?: object;
}

/** A format that a rule of that name checks. */
export type RuleFormat = Format & { readonly rule: FormatName | PartName | "pattern" };

export const EMAIL: RuleFormat = { rule: "email", text: "an email address" };
export const WEB_EMAIL: RuleFormat = {
  rule: "webEmail",
  text: "an email address such as ada@example.com",
};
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
export const IPV4: RuleFormat = { rule: "ipv4", text: "an IPv4 address" };
export const IPV6: RuleFormat = { rule: "ipv6", text: "an IPv6 address" };
export const HOSTNAME: RuleFormat = { rule: "hostname", text: "a host name" };
export const MAC: RuleFormat = { rule: "mac", text: "a MAC address such as 00:00:5e:00:53:01" };
export const E164: RuleFormat = { rule: "e164", text: "a phone number such as +12025550123" };
export const HEX: RuleFormat = { rule: "hex", text: "hexadecimal digits" };
export const JWT: RuleFormat = { rule: "jwt", text: "a JSON Web Token" };
export const ULID: RuleFormat = { rule: "ulid", text: "a ULID" };
export const CUID2: RuleFormat = { rule: "cuid2", text: "a Cuid2" };
export const SLUG: RuleFormat = { rule: "slug", text: "a slug such as my-first-post" };
export const SEMVER: RuleFormat = { rule: "semver", text: "a version such as 1.4.0" };
export const ABSOLUTE_URL: Format = { rule: "url", text: "an absolute URL" };
export const BASE64: Format = { rule: "bytes", text: "base64" };

export const patternFormat = (expression: RegExp): RuleFormat => ({
  rule: "pattern",
  text: `a string that matches ${String(expression)}`,
  params: { pattern: expression.source, flags: expression.flags },
});

export function partFormat(rule: PartName, text: string): RuleFormat {
  const verb = rule.replace("With", " with");
  return { rule, text: `a string that ${verb} ${quote(text)}`, params: { text } };
}

export const uuidFormat = (params: FormatOptions["uuid"]): RuleFormat => ({
  rule: "uuid",
  text: params.version ? `a UUID of version ${params.version}` : "a UUID",
  params,
});

export const nanoidFormat = (length: number): RuleFormat => ({
  rule: "nanoid",
  text: `a Nano ID of length ${length}`,
  params: { length },
});

export const webUrlFormat = (protocols: readonly string[]): RuleFormat => ({
  rule: "webUrl",
  text: `a URL that starts with ${either(protocols.map((name) => quote(`${name}:`)))}`,
  params: { protocols },
});

export function cidrFormat(params: FormatOptions["cidr"]): RuleFormat {
  const { version } = params;
  const example = version === 6 ? "2001:db8::/32" : "192.0.2.0/24";
  return {
    rule: "cidr",
    text: `an IP${version ? `v${version}` : ""} range such as ${example}`,
    params,
  };
}

export const base64Format = (params: FormatOptions["base64"]): RuleFormat => ({
  rule: "base64",
  text: params.url ? "URL-safe base64" : "base64",
  params,
});

export const durationFormat = (params: FormatOptions["isoDuration"]): RuleFormat => ({
  rule: "isoDuration",
  text: "a duration such as P1DT12H",
  params,
});

export function styledTimeFormat(rule: "isoTime" | "isoDateTime", style: TimeStyle): RuleFormat {
  const { offset, seconds, precision } = style;
  const time =
    (seconds && !precision ? "08:15" : "08:15:30") +
    (precision ? ".25".padEnd(precision + 1, "0").slice(0, precision + 1) : "") +
    (offset === "none" || offset === "optional" ? "" : "Z");
  const [what, example] =
    rule === "isoTime" ? ["time", time] : ["date and time", `2031-03-09T${time}`];
  const zone = offset === "utc" ? " in UTC," : offset === "none" ? " with no offset," : "";
  return { rule, text: `a ${what}${zone} such as ${example}`, params: { ...style, example } };
}

export const mimeTypeFormat = (types?: readonly string[]): RuleFormat => ({
  rule: "mimeType",
  text: types ? `the media type ${either(types)}` : "a media type such as text/plain",
  params: types ? { types } : {},
});

export const wrongFileType = (types: readonly string[], value: Blob): BuiltInReport => ({
  code: "format",
  expected: `a file of type ${either(types)}`,
  value,
  received: value.type ? `one of type ${quote(value.type)}` : "one with no type",
  params: { messageKey: "format.fileType", rule: "mimeType", types },
});

export const wrongFormat = ({ rule, text, params }: Format, value: unknown): BuiltInReport => ({
  code: "format",
  expected: text,
  value,
  params: { messageKey: `format.${rule}`, rule, ...params } as IssueParams<`format.${typeof rule}`>,
});
