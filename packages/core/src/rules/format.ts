import { defineRule, messageOf, pureCheck } from "./rule.js";
import { requireStrings } from "./typed-side.js";
import {
  dateHint,
  isIsoDate,
  isIsoDateTime,
  isIsoDuration,
  isIsoTime,
} from "../formats/date-time.js";
import { isEmail, isHostname, isIpv4, isIpv6 } from "../formats/network.js";
import { isUri } from "../formats/uri.js";
import { isUuid } from "../formats/uuid.js";
import { describeValue } from "../issues/describe-value.js";
import { DefinitionError } from "../model/definition-error.js";
import type { Rule } from "../types/codec.js";
import { classNameOf } from "../values/objects.js";

function formatRule(
  rule: string,
  expected: string,
  matches: (text: string) => boolean,
  given: unknown,
  params: Readonly<Record<string, string>> = {},
  explain?: (text: string) => { hint?: string },
): Rule<string | null> {
  const message = messageOf(rule, given);
  return defineRule(rule, params, (codec) => {
    requireStrings(rule, codec);
    const check = pureCheck(
      (value) => typeof value === "string" && matches(value),
      (value) => ({
        code: "format",
        expected,
        message,
        value,
        params: { rule, ...params },
        ...(message === undefined && explain?.(String(value))),
      }),
    );
    return { ...check, matches };
  });
}

/** A string in which `expression` finds a match. Anchor it with `^` and `$` to match the whole. */
export function pattern(expression: RegExp, message?: string): Rule<string | null> {
  if (classNameOf(expression) !== "RegExp") {
    throw new DefinitionError(`pattern: expected a RegExp, got ${describeValue(expression)}`);
  }
  // A copy that always starts at 0, since the flags `g` and `y` make an expression keep its place.
  const own = new RegExp(expression.source, expression.flags.replace("g", ""));
  const matches = (text: string): boolean => {
    own.lastIndex = 0;
    return own.test(text);
  };
  const params = { pattern: own.source, flags: own.flags };
  return formatRule("pattern", `a string that matches ${String(own)}`, matches, message, params);
}

/** An email address: `Mailbox` of RFC 5321. */
export function email(message?: string): Rule<string | null> {
  return formatRule("email", "an email address", isEmail, message);
}

/** A UUID of any version, in either letter case (RFC 9562). */
export function uuid(message?: string): Rule<string | null> {
  return formatRule("uuid", "a UUID", isUuid, message);
}

/** A URI with a scheme (RFC 3986). Any scheme passes, `javascript:` too. */
export function uri(message?: string): Rule<string | null> {
  return formatRule("uri", "a URI", isUri, message);
}

/** A day of the calendar, such as `2031-03-09` (RFC 3339). */
export function isoDate(message?: string): Rule<string | null> {
  return formatRule("isoDate", "a date such as 2031-03-09", isIsoDate, message, {}, (text) =>
    text.length === 10 ? dateHint(text) : {},
  );
}

/** A time with an offset, such as `08:15:30Z` (RFC 3339). */
export function isoTime(message?: string): Rule<string | null> {
  return formatRule("isoTime", "a time with an offset, such as 08:15:30Z", isIsoTime, message);
}

/** A date and time with an offset (RFC 3339). Unlike `date`, it keeps the text as it came. */
export function isoDateTime(message?: string): Rule<string | null> {
  const expected = "a date and time such as 2031-03-09T08:15:30Z";
  return formatRule("isoDateTime", expected, isIsoDateTime, message, {}, dateHint);
}

/** A duration such as `P1DT12H` (RFC 3339, appendix A). */
export function isoDuration(message?: string): Rule<string | null> {
  return formatRule("isoDuration", "a duration such as P1DT12H", isIsoDuration, message);
}

/** An IPv4 address: four decimal numbers with no leading zeros. */
export function ipv4(message?: string): Rule<string | null> {
  return formatRule("ipv4", "an IPv4 address", isIpv4, message);
}

/** An IPv6 address (RFC 4291), with no zone and no brackets. */
export function ipv6(message?: string): Rule<string | null> {
  return formatRule("ipv6", "an IPv6 address", isIpv6, message);
}

/** A host name in ASCII (RFC 1123), with no dot at its end. */
export function hostname(message?: string): Rule<string | null> {
  return formatRule("hostname", "a host name", isHostname, message);
}
