// Dates and times.
import type { BuiltInReport, Hint } from "../draft.js";

export const NO_SUCH_DAY: Hint = { key: "noSuchDay", text: "the calendar has no such day" };
export const NO_SUCH_TIME: Hint = { key: "noSuchTime", text: "a day has no such time" };
export const SPACE_FOR_T: Hint = {
  key: "spaceForT",
  text: "a T, not a space, stands before the time",
};
export const SHORT_OFFSET: Hint = {
  key: "shortOffset",
  text: "an offset is written in full, as +01:00",
};
export const NO_OFFSET: Hint = { key: "noOffset", text: "it has no offset, such as Z for UTC" };
export const DAY_ALONE: Hint = {
  key: "dayAlone",
  text: "a day alone is no instant: add a time, or use string.with(isoDate())",
};
export const LOCAL_TIME: Hint = {
  key: "localTime",
  text: "it has no offset: add one, such as Z for UTC, or read local time with a custom codec that knows the zone",
};
export const UNSIGNED_OFFSET: Hint = {
  key: "unsignedOffset",
  text: "the offset has no sign; in a query, a + is written as %2B",
};

export const notInstant = (value: unknown): BuiltInReport => ({
  code: "format",
  expected: "a date and time such as 2031-03-09T08:15:30Z",
  value,
  params: { messageKey: "format.date", rule: "date" },
});

export const invalidDate = (value: unknown): BuiltInReport => ({
  code: "type",
  expected: "a Date",
  value,
  received: "an invalid one",
  params: { messageKey: "type.invalidDate" },
});

export const outsideYears = (value: unknown, received?: string): BuiltInReport => ({
  code: "range",
  expected: "a date in the years 0000 to 9999",
  value,
  received,
  params: { messageKey: "range.year", rule: "year", min: 0, max: 9999 },
});

export const leapSecond = (value: unknown, holder = "a Date"): BuiltInReport => ({
  code: "range",
  expected: `a time with no leap second, which ${holder} cannot hold`,
  value,
  params: { messageKey: "range.leapSecond", rule: "leapSecond" },
});
