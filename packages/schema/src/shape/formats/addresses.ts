import type { FormatOptions } from "@twoway/core/internal";
import { inEitherCase, literally, type FormatFacts, type FormatTable } from "./format-facts.js";

const SOME_URL = /^https:\/\/example\.(com|org)\/[a-z]{1,8}$/;
const ANY_URL = /^(https?:\/\/([a-z]+\.)*[a-z]+\/|x:a)[a-z\d/]*$/;

function webUrl({
  protocols = ["http", "https"],
}: Partial<FormatOptions["webUrl"]>): FormatFacts<FormatOptions["webUrl"]> {
  const start = `^(${protocols.map(literally).join("|")})://`;
  return {
    phrase: `a URL (${protocols.join(", ")})`,
    // `URL` skips tabs and line breaks wherever they stand, and spaces at the start.
    within: new RegExp(`^[\\x00- ]*(${protocols.map(inEitherCase).join("|")}):|[\\t\\n\\r]`),
    patterned: true,
    safe: [
      new RegExp(`${start}example\\.(com|org)/[a-z]{1,8}$`),
      new RegExp(`${start}([a-z]{1,20}\\.){0,3}[a-z]{1,20}/[\\w/.-]*$`),
    ],
    edgeCases: protocols.map((name) => `${name}://example.com/?a[]=é`),
    implies: [{ name: "url" }],
    covers: (other) => other.protocols.every((name) => protocols.includes(name)),
  };
}

function cidr({ version }: FormatOptions["cidr"]): FormatFacts<FormatOptions["cidr"]> {
  const ofVersion = (v4: string, v6: string): string[] =>
    version ? [version === 4 ? v4 : v6] : [v4, v6];
  const expression = (v4: string, v6: string): RegExp =>
    new RegExp(`^(${ofVersion(v4, v6).join("|")})$`);
  return {
    phrase: `an IP${version ? `v${version}` : ""} range`,
    within: expression("\\d{1,3}(\\.\\d{1,3}){3}/\\d\\d?", "[\\da-fA-F:.]{2,45}/\\d{1,3}"),
    patterned: true,
    safe: [expression("10\\.[1-9]?\\d\\.0\\.0/(16|24)", "2001:db8:[1-9a-f]::/(48|64)")],
    edgeCases: ofVersion("0.0.0.0/0", "::/0"),
    covers: (other) => !version || other.version === version,
  };
}

export const ADDRESSES: FormatTable<
  | "email"
  | "webEmail"
  | "uri"
  | "webUrl"
  | "ipv4"
  | "ipv6"
  | "cidr"
  | "mac"
  | "hostname"
  | "e164"
  | "url"
  | "written url"
> = {
  email: {
    phrase: "an email address",
    keyword: "email",
    within: /^[!-~][ -~]*@[!-~]+$/,
    max: 254,
    safe: [/^[a-z]{3,8}@example\.(com|org)$/, /^[\w+]{1,40}@([a-zA-Z\d]{1,20}\.)+[a-zA-Z]{1,9}$/],
    edgeCases: ['"a b"@example.com', "A@[127.0.0.1]", "a@b"],
  },
  // JSON Schema's "email" refuses other scripts, and its "idn-email" refuses capitals in them.
  webEmail: {
    phrase: "an email address with a top-level domain",
    within: /^[^@ ]+@[^@. ]+\.[^@ ]+$/,
    patterned: true,
    max: 254,
    safe: [/^[a-z]{3,8}@example\.(com|org)$/, /^[\w+]{1,40}@([a-zA-Z\d]{1,20}\.)+[a-zA-Z]{2,9}$/],
    edgeCases: ["é@example.com"],
  },
  uri: {
    phrase: "a URI",
    keyword: "uri",
    within: /^[a-zA-Z][a-zA-Z\d+.-]*:[!-~]*$/,
    safe: [SOME_URL, ANY_URL],
    edgeCases: ["http://", "urn:a:b"],
  },
  webUrl,
  ipv4: {
    phrase: "an IPv4 address",
    keyword: "ipv4",
    within: /^\d{1,3}(\.\d{1,3}){3}$/,
    safe: [/^192\.0\.2\.[1-9]\d?$/, /^((1\d\d|[1-9]?\d)\.){3}(1\d\d|[1-9]?\d)$/],
    implies: [{ name: "hostname" }],
  },
  ipv6: {
    phrase: "an IPv6 address",
    keyword: "ipv6",
    within: /^[\da-fA-F:.]{2,45}$/,
    safe: [/^2001:db8::[1-9a-f][\da-f]{0,3}$/, /^(([\da-fA-F]{1,4}:){7}|::)[\da-fA-F]{1,4}$/],
    edgeCases: ["::", "::ffff:192.0.2.1"],
  },
  cidr,
  mac: {
    phrase: "a MAC address",
    within:
      /^[\da-fA-F]{2}((:[\da-fA-F]{2}){5}|(-[\da-fA-F]{2}){5}|[\da-fA-F]{2}(\.[\da-fA-F]{4}){2})$/,
    patterned: true,
    safe: [
      /^00:00:5e:00:53:[\da-f]{2}$/,
      /^[\da-fA-F]{2}((:[\da-fA-F]{2}){5}|(-[\da-fA-F]{2}){5})$/,
    ],
    edgeCases: ["0000.5e00.5301"],
  },
  hostname: {
    phrase: "a host name",
    keyword: "hostname",
    within: /^[a-zA-Z\d][a-zA-Z\d.-]*$/,
    max: 253,
    safe: [/^[a-z]{3,8}\.example\.(com|org)$/, /^([a-zA-Z\d]{1,20}\.)*[a-zA-Z\d]{1,20}$/],
  },
  e164: {
    phrase: "a phone number",
    within: /^\+[1-9]\d{6,14}$/,
    patterned: true,
    safe: [/^\+120255501\d\d$/, /^\+[1-9]\d{6,14}$/],
  },
  // A URL may hold characters that JSON Schema's "uri" forbids, even as it is written.
  url: { phrase: "a URL", within: /:/, safe: [SOME_URL, ANY_URL] },
  "written url": {
    phrase: "a URL",
    within: /^[a-z][a-z\d+.-]*:[ -~]*$/,
    safe: [SOME_URL, ANY_URL],
    edgeCases: ["https://example.com/?a[]=%"],
    implies: [{ name: "url" }],
  },
};
