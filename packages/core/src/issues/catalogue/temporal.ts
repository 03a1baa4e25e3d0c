// The codecs of `twoway/temporal`.
import type { BuiltInReport } from "../draft.js";
import type { IssueParams } from "../params.js";

export const finerThanNanoseconds = (value: unknown): BuiltInReport => ({
  code: "precision",
  expected: "a fraction of at most nine digits, since Temporal counts nanoseconds",
  value,
  params: { messageKey: "precision.nanosecond" },
});

export const otherCalendar = (value: unknown, calendar: string): BuiltInReport => ({
  code: "value",
  expected: 'a date in the ISO calendar, as withCalendar("iso8601") gives it',
  value,
  received: `one in the calendar ${calendar}`,
  params: { messageKey: "value.calendar" },
});

export const notZonedDateTime = (value: unknown): BuiltInReport => ({
  code: "format",
  expected: "a date and time that exists, such as 2031-03-09T08:15:30+01:00[Europe/Berlin]",
  value,
  params: { messageKey: "format.date", rule: "date" },
});

export const unknownZone = (value: unknown): BuiltInReport => ({
  code: "value",
  expected: "a time zone that this runtime knows, such as [Europe/Berlin]",
  value,
  params: { messageKey: "value.timeZone" },
});

export const wrongTimeInZone = (value: unknown): BuiltInReport => ({
  code: "value",
  expected: "a time that its zone has, with the offset that the zone has then",
  value,
  params: { messageKey: "value.timeInZone" },
});

export const unheldDuration = (
  value: unknown,
  reason: IssueParams<"range.duration">["reason"],
): BuiltInReport => ({
  code: "range",
  expected: {
    mixedSigns: "a duration whose parts all have the same sign",
    fraction: "a duration with no fraction of a year, month, week or day",
    size: "a duration that is short enough for Temporal",
  }[reason],
  value,
  params: { messageKey: "range.duration", rule: "duration", reason },
});
