// Mail addresses, URLs, network addresses and phone numbers.
import { formatRule } from "./format-rule.js";
import { optionsAndMessage } from "./options.js";
import { isE164 } from "../../formats/identifiers.js";
import { isCidr, isEmail, isHostname, isIpv4, isIpv6, isMac } from "../../formats/network.js";
import { isUri } from "../../formats/uri.js";
import { isWebEmail, protocolOf } from "../../formats/web.js";
import {
  cidrFormat,
  E164,
  EMAIL,
  HOSTNAME,
  IPV4,
  IPV6,
  MAC,
  URI,
  WEB_EMAIL,
  webUrlFormat,
} from "../../issues/catalogue/formats.js";
import type { Message } from "../../issues/issue.js";
import type { FormatOptions } from "../../issues/params.js";
import type { Rule } from "../../types/codec.js";

/** An email address: `Mailbox` of RFC 5321, so `ada@gmail` passes. For a form, use `webEmail`. */
export function email(message?: Message): Rule<string | null> {
  return formatRule(EMAIL, isEmail, message);
}

/**
 * An email address as a form wants it: in any script, with a top-level domain and no quotes.
 *
 * @example
 * const Email = t.string.with(t.trim(), t.webEmail("Enter an email address"));
 * t.is(Email, "ada@example.com"); // => true
 */
export function webEmail(message?: Message): Rule<string | null> {
  return formatRule(WEB_EMAIL, isWebEmail, message);
}

/** A URI with a scheme (RFC 3986). Any scheme passes, `javascript:` too. For a link, use `webUrl`. */
export function uri(message?: Message): Rule<string | null> {
  return formatRule(URI, isUri, message);
}

const isProtocol = (name: unknown): boolean =>
  typeof name === "string" && /^[a-z][a-z\d+.-]*:?$/i.test(name);

/**
 * A string that `new URL` takes, kept as it came. Its protocol is `http` or `https`, unless
 * `protocols` lists others.
 *
 * @example
 * t.string.with(t.webUrl({ protocols: ["postgres", "postgresql"] }));
 */
export function webUrl(
  options?: { readonly protocols?: readonly string[] | undefined } | Message,
  message?: Message,
): Rule<string | null> {
  const [given, own] = optionsAndMessage<Partial<FormatOptions["webUrl"]>>(
    "webUrl",
    options,
    message,
    {
      protocols: {
        takes: 'a list such as ["https"]',
        test: (list) => Array.isArray(list) && list.length > 0 && list.every(isProtocol),
      },
    },
  );
  const { protocols: names = ["http", "https"] } = given;
  const protocols = Object.freeze(names.map((name) => name.replace(":", "").toLowerCase()));
  return formatRule(webUrlFormat(protocols), (text) => protocols.includes(protocolOf(text)), own);
}

/** An IPv4 address: four decimal numbers with no leading zeros. */
export function ipv4(message?: Message): Rule<string | null> {
  return formatRule(IPV4, isIpv4, message);
}

/** An IPv6 address (RFC 4291), with no zone and no brackets. */
export function ipv6(message?: Message): Rule<string | null> {
  return formatRule(IPV6, isIpv6, message);
}

/** An IP address with a prefix length, such as `192.0.2.0/24`. Both versions pass by default. */
export function cidr(
  options?: { readonly version?: 4 | 6 | undefined } | Message,
  message?: Message,
): Rule<string | null> {
  const [params, own] = optionsAndMessage<FormatOptions["cidr"]>("cidr", options, message, {
    version: [undefined, 4, 6],
  });
  return formatRule(cidrFormat(params), (text) => isCidr(text, params.version), own);
}

/** A MAC address of 48 bits: `00:00:5e:00:53:01`, `00-00-5E-00-53-01` or `0000.5e00.5301`. */
export function mac(message?: Message): Rule<string | null> {
  return formatRule(MAC, isMac, message);
}

/** A host name in ASCII (RFC 1123), with no dot at its end. */
export function hostname(message?: Message): Rule<string | null> {
  return formatRule(HOSTNAME, isHostname, message);
}

/** A phone number as E.164 has it: a plus and 7 to 15 digits, with no spaces. */
export function e164(message?: Message): Rule<string | null> {
  return formatRule(E164, isE164, message);
}
