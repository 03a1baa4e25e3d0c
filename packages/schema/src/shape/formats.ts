// What is known about each format, beside its test.
import type { FormatName } from "@twoway/core/internal";

export interface FormatFacts {
  /** In a message: "an email address". */
  readonly phrase: string;
  /** JSON Schema's name for the format, if that is no stricter than ours. */
  readonly keyword?: string;
  /** Every string of the format matches this. */
  readonly within: RegExp;
  readonly max?: number;
  /** Strings that match these have the format, up to `max`. Samples use the first. */
  readonly safe: readonly [RegExp, ...RegExp[]];
  /** Strings of the format that a similar format refuses. */
  readonly edgeCases?: readonly string[];
  readonly implies?: readonly string[];
}

const DATE_TIME = /^\d{4}-\d\d-\d\d[Tt]\d\d:\d\d:\d\d(\.\d+)?([Zz]|[+-]\d\d:\d\d)$/;
const SOME_DATE_TIME = /^20[0-3]\d-(0[1-9]|1[0-2])-[0-2][1-8]T[01]\d:[0-5]\d:[0-5]\dZ$/;
const SOME_INSTANT = /^20[0-3]\d-(0[1-9]|1[0-2])-[0-2][1-8]T[01]\d:[0-5]\d:[0-5]\d\.\d{3}Z$/;
const SOME_URL = /^https:\/\/example\.(com|org)\/[a-z]{1,8}$/;
const ANY_URL = /^(https?:\/\/([a-z]+\.)*[a-z]+\/|x:a)[a-z\d/]*$/;

/** The conversions whose wire value is a string of one format. */
export type TextConversion = "date" | "bytes" | "url";

/**
 * By rule name. A conversion has two entries: `date` for what it reads, `written date` for what it
 * writes.
 */
export const FORMATS: Readonly<Record<string, FormatFacts>> = {
  email: {
    phrase: "an email address",
    keyword: "email",
    within: /^[!-~][ -~]*@[!-~]+$/,
    max: 254,
    safe: [/^[a-z]{3,8}@example\.(com|org)$/, /^[\w+]{1,40}@([a-zA-Z\d]{1,20}\.)+[a-zA-Z]{1,9}$/],
    edgeCases: ['"a b"@example.com', "A@[127.0.0.1]", "a@b"],
  },
  uuid: {
    phrase: "a UUID",
    keyword: "uuid",
    within: /^[\da-fA-F]{8}(-[\da-fA-F]{4}){3}-[\da-fA-F]{12}$/,
    safe: [
      /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/,
      /^[\da-fA-F]{8}(-[\da-fA-F]{4}){3}-[\da-fA-F]{12}$/,
    ],
    implies: ["hostname"],
  },
  uri: {
    phrase: "a URI",
    keyword: "uri",
    within: /^[a-zA-Z][a-zA-Z\d+.-]*:[!-~]*$/,
    safe: [SOME_URL, ANY_URL],
    edgeCases: ["http://", "urn:a:b"],
  },
  isoDate: {
    phrase: "a date",
    keyword: "date",
    within: /^\d{4}-\d\d-\d\d$/,
    safe: [/^20[0-3]\d-(0[1-9]|1[0-2])-[0-2][1-8]$/, /^\d{4}-(0[1-9]|1[0-2])-[0-2][1-8]$/],
    implies: ["hostname"],
  },
  isoTime: {
    phrase: "a time",
    keyword: "time",
    within: /^\d\d:\d\d:\d\d(\.\d+)?([Zz]|[+-]\d\d:\d\d)$/,
    safe: [/^[01]\d:[0-5]\d:[0-5]\dZ$/, /^[01]\d:[0-5]\d:[0-5]\d(\.\d+)?(Z|[+-]0\d:00)$/],
  },
  isoDateTime: {
    phrase: "a date and time",
    keyword: "date-time",
    within: DATE_TIME,
    safe: [SOME_DATE_TIME, /^\d{4}-0[1-9]-[0-2][1-8]T[01]\d:[0-5]\d:[0-5]\d(\.\d+)?(Z|\+0\d:00)$/],
    edgeCases: ["2016-12-31T23:59:60Z", "0000-01-01T00:00:00Z", "9999-12-31T23:59:59Z"],
  },
  isoDuration: {
    phrase: "a duration",
    keyword: "duration",
    within: /^P[\dYMDWTHS]{2,}$/,
    safe: [/^P([1-9]D)?T[1-9]H$/, /^P(\d+[YMDW]|T\d+[HMS])$/],
  },
  ipv4: {
    phrase: "an IPv4 address",
    keyword: "ipv4",
    within: /^\d{1,3}(\.\d{1,3}){3}$/,
    safe: [/^192\.0\.2\.[1-9]\d?$/, /^((1\d\d|[1-9]?\d)\.){3}(1\d\d|[1-9]?\d)$/],
    implies: ["hostname"],
  },
  ipv6: {
    phrase: "an IPv6 address",
    keyword: "ipv6",
    within: /^[\da-fA-F:.]{2,45}$/,
    safe: [/^2001:db8::[1-9a-f][\da-f]{0,3}$/, /^(([\da-fA-F]{1,4}:){7}|::)[\da-fA-F]{1,4}$/],
    edgeCases: ["::", "::ffff:192.0.2.1"],
  },
  hostname: {
    phrase: "a host name",
    keyword: "hostname",
    within: /^[a-zA-Z\d][a-zA-Z\d.-]*$/,
    max: 253,
    safe: [/^[a-z]{3,8}\.example\.(com|org)$/, /^([a-zA-Z\d]{1,20}\.)*[a-zA-Z\d]{1,20}$/],
  },
  date: {
    phrase: "a date and time",
    keyword: "date-time",
    within: /^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d(:\d\d(\.\d+)?)? ?([Zz]|UTC|[+-]\d\d(:?\d\d)?)$/,
    safe: [SOME_DATE_TIME],
    edgeCases: ["2031-03-09 08:15:30+00"],
  },
  "written date": {
    phrase: "a date and time",
    keyword: "date-time",
    within: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/,
    safe: [SOME_INSTANT],
    implies: ["date", "isoDateTime"],
  },
  bytes: { phrase: "base64", within: /^[A-Za-z\d+/_-]*={0,2}$/, safe: [/^([A-Za-z\d+/]{4})*$/] },
  "written bytes": {
    phrase: "base64",
    within: /^([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}[A-Za-z\d+/=]=)?$/,
    safe: [/^([A-Za-z\d+/]{4})*$/],
    edgeCases: ["+/8="],
    implies: ["bytes"],
  },
  // A URL may hold characters that JSON Schema's "uri" forbids, even as it is written.
  url: { phrase: "a URL", within: /:/, safe: [SOME_URL, ANY_URL] },
  "written url": {
    phrase: "a URL",
    within: /^[a-z][a-z\d+.-]*:[ -~]*$/,
    safe: [SOME_URL, ANY_URL],
    edgeCases: ["https://example.com/?a[]=%"],
    implies: ["url"],
  },
} satisfies Record<FormatName | TextConversion | `written ${TextConversion}`, FormatFacts>;
