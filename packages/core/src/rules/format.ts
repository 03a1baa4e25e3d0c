import { makeRule, messageOf, pureCheck } from "./rule.js";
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
import {
  EMAIL,
  HOSTNAME,
  IPV4,
  IPV6,
  ISO_DATE,
  ISO_DATE_TIME,
  ISO_DURATION,
  ISO_TIME,
  patternFormat,
  URI,
  UUID,
  wrongFormat,
  type RuleFormat,
} from "../issues/catalogue/formats.js";
import { describeValue } from "../issues/describe-value.js";
import { withHint, type Hint } from "../issues/draft.js";
import type { Message } from "../issues/issue.js";
import { DefinitionError } from "../model/definition-error.js";
import type { Rule } from "../types/codec.js";
import { classNameOf } from "../values/objects.js";

function formatRule(
  format: RuleFormat,
  matches: (text: string) => boolean,
  given: unknown,
  explain?: (text: string) => Hint | undefined,
): Rule<string | null> {
  const { rule, params = {} } = format;
  const message = messageOf(rule, given);
  return makeRule(rule, params, (codec) => {
    requireStrings(rule, codec);
    const check = pureCheck(
      (value) => typeof value === "string" && matches(value),
      (value) =>
        withHint(
          wrongFormat(format, value),
          message === undefined ? explain?.(String(value)) : undefined,
        ),
      message,
    );
    return { ...check, matches };
  });
}

/** A string in which `expression` finds a match. Anchor it with `^` and `$` to match the whole. */
export function pattern(expression: RegExp, message?: Message): Rule<string | null> {
  if (classNameOf(expression) !== "RegExp") {
    throw new DefinitionError(`pattern: expected a RegExp, got ${describeValue(expression)}`);
  }
  // A copy that always starts at 0, since the flags `g` and `y` make an expression keep
  // `lastIndex`.
  const own = new RegExp(expression.source, expression.flags.replace("g", ""));
  const matches = (text: string): boolean => {
    own.lastIndex = 0;
    return own.test(text);
  };
  return formatRule(patternFormat(own), matches, message);
}

/** An email address: `Mailbox` of RFC 5321. */
export function email(message?: Message): Rule<string | null> {
  return formatRule(EMAIL, isEmail, message);
}

/** A UUID of any version, in either letter case (RFC 9562). */
export function uuid(message?: Message): Rule<string | null> {
  return formatRule(UUID, isUuid, message);
}

/** A URI with a scheme (RFC 3986). Any scheme passes, `javascript:` too. */
export function uri(message?: Message): Rule<string | null> {
  return formatRule(URI, isUri, message);
}

/** A day of the calendar, such as `2031-03-09` (RFC 3339). */
export function isoDate(message?: Message): Rule<string | null> {
  return formatRule(ISO_DATE, isIsoDate, message, (text) =>
    text.length === 10 ? dateHint(text) : undefined,
  );
}

/** A time with an offset, such as `08:15:30Z` (RFC 3339). */
export function isoTime(message?: Message): Rule<string | null> {
  return formatRule(ISO_TIME, isIsoTime, message);
}

/** A date and time with an offset (RFC 3339). Unlike `date`, it keeps the text as it came. */
export function isoDateTime(message?: Message): Rule<string | null> {
  return formatRule(ISO_DATE_TIME, isIsoDateTime, message, dateHint);
}

/** A duration such as `P1DT12H` (RFC 3339, appendix A). */
export function isoDuration(message?: Message): Rule<string | null> {
  return formatRule(ISO_DURATION, isIsoDuration, message);
}

/** An IPv4 address: four decimal numbers with no leading zeros. */
export function ipv4(message?: Message): Rule<string | null> {
  return formatRule(IPV4, isIpv4, message);
}

/** An IPv6 address (RFC 4291), with no zone and no brackets. */
export function ipv6(message?: Message): Rule<string | null> {
  return formatRule(IPV6, isIpv6, message);
}

/** A host name in ASCII (RFC 1123), with no dot at its end. */
export function hostname(message?: Message): Rule<string | null> {
  return formatRule(HOSTNAME, isHostname, message);
}
