// Dates, times and durations that stay text.
import { formatRule } from "./format-rule.js";
import { countFrom, optionsAndMessage } from "./options.js";
import {
  dateHint,
  isIsoDate,
  isIsoDateTime,
  isIsoDuration,
  isIsoTime,
} from "../../formats/date-time.js";
import { dateTimeTest, iso8601DurationTest, timeTest } from "../../formats/time-styles.js";
import {
  durationFormat,
  ISO_DATE,
  ISO_DATE_TIME,
  ISO_TIME,
  styledTimeFormat,
} from "../../issues/catalogue/formats.js";
import type { Hint } from "../../issues/draft.js";
import type { Message } from "../../issues/issue.js";
import type { FormatOptions, HintKey, TimeStyle } from "../../issues/params.js";
import { DefinitionError } from "../../model/definition-error.js";
import type { Rule } from "../../types/codec.js";

/** The options of `isoTime` and `isoDateTime`. With none, they follow RFC 3339. */
export interface IsoTimeOptions {
  /** `Z` or `+01:00`. It is `"required"` by default, and `"utc"` takes only `Z`. */
  readonly offset?: "required" | "optional" | "none" | "utc" | undefined;
  /** They are `"required"` by default. HTML's inputs mostly send none. */
  readonly seconds?: "required" | "optional" | "none" | undefined;
  /** The exact number of digits after the seconds. By default there may be any number. */
  readonly precision?: number | undefined;
  /** Also takes a space for the `T`, and an offset of `+01`, ` +0100` or ` UTC`, as `date` does. */
  readonly loose?: boolean | undefined;
}

/** The style is `undefined` where it is that of RFC 3339. */
function styleAndMessage(
  rule: string,
  first: unknown,
  second: unknown,
): [TimeStyle | undefined, unknown] {
  const [style, message] = optionsAndMessage<TimeStyle>(rule, first, second, {
    offset: ["required", "optional", "none", "utc"],
    seconds: ["required", "optional", "none"],
    precision: countFrom(0),
    loose: [false, true],
  });
  if (style.seconds === "none" && style.precision !== undefined)
    throw new DefinitionError(`${rule}: a time with no seconds has no precision`);
  return [Object.keys(style).length ? style : undefined, message];
}

/** `dateHint`, without the advice that is wrong for this style. */
function styledHint(text: string, { offset, loose }: TimeStyle): Hint | undefined {
  const hint = dateHint(text);
  const wrong: Partial<Record<HintKey, boolean | undefined>> = {
    spaceForT: loose,
    shortOffset: loose || offset === "none" || offset === "utc",
    noOffset: offset === "none" || offset === "optional",
  };
  return hint && !wrong[hint.key] ? hint : undefined;
}

/** A day of the calendar, such as `2031-03-09` (RFC 3339). */
export function isoDate(message?: Message): Rule<string | null> {
  return formatRule(ISO_DATE, isIsoDate, message, (text) =>
    text.length === 10 ? dateHint(text) : undefined,
  );
}

/**
 * A time of day. By default it has seconds and an offset, such as `08:15:30Z` (RFC 3339).
 *
 * @example
 * t.string.with(t.isoTime({ offset: "none", seconds: "optional" })); // <input type="time">
 */
export function isoTime(
  options?: IsoTimeOptions | Message,
  message?: Message,
): Rule<string | null> {
  const [style, own] = styleAndMessage("isoTime", options, message);
  if (!style) return formatRule(ISO_TIME, isIsoTime, own);
  return formatRule(styledTimeFormat("isoTime", style), timeTest(style), own, undefined, style);
}

/**
 * A date and time, by default with seconds and an offset (RFC 3339). Unlike `date`, it keeps the
 * text as it came.
 */
export function isoDateTime(
  options?: IsoTimeOptions | Message,
  message?: Message,
): Rule<string | null> {
  const [style, own] = styleAndMessage("isoDateTime", options, message);
  if (!style) return formatRule(ISO_DATE_TIME, isIsoDateTime, own, dateHint);
  const explain = (text: string): Hint | undefined => styledHint(text, style);
  return formatRule(
    styledTimeFormat("isoDateTime", style),
    dateTimeTest(style),
    own,
    explain,
    style,
  );
}

/**
 * A duration such as `P1DT12H` (RFC 3339, appendix A). `iso8601` also takes `PT1.5S`, `PT1H2S` and
 * `P1W2D`. `signed` takes all of those, and `-P1D` and `PT-6H` too.
 */
export function isoDuration(
  options?:
    { readonly iso8601?: boolean | undefined; readonly signed?: boolean | undefined } | Message,
  message?: Message,
): Rule<string | null> {
  const [params, own] = optionsAndMessage<FormatOptions["isoDuration"]>(
    "isoDuration",
    options,
    message,
    {
      iso8601: [false, true],
      signed: [false, true],
    },
  );
  const { iso8601, signed = false } = params;
  const matches = iso8601 || signed ? iso8601DurationTest(signed) : isIsoDuration;
  return formatRule(durationFormat(params), matches, own);
}
