// Dates, times and durations as RFC 3339 spells them.
import {
  NO_OFFSET,
  NO_SUCH_DAY,
  NO_SUCH_TIME,
  SHORT_OFFSET,
  SPACE_FOR_T,
} from "../issues/catalogue/dates.js";
import type { Hint } from "../issues/draft.js";

const DATE = /^\d{4}-\d\d-\d\d$/;
const TIME = /^\d\d:\d\d:\d\d(?:\.\d+)?(?:[Zz]|[+-]\d\d:\d\d)$/;
const DATE_TIME = /^\d{4}-\d\d-\d\d[Tt]\d\d:\d\d:\d\d(?:\.\d+)?(?:[Zz]|[+-]\d\d:\d\d)$/;
const DURATION =
  /^P(?:\d+W|(?!$)(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;

const MINUTES_A_DAY = 1440;
/** The calendar repeats itself after this many milliseconds. */
const FOUR_CENTURIES = 12_622_780_800_000;

/** 0000-01-01T00:00:00.000Z, in milliseconds since 1970. */
export const FIRST_INSTANT = -62_167_219_200_000;
/** 9999-12-31T23:59:59.999Z, in milliseconds since 1970. */
export const LAST_INSTANT = 253_402_300_799_999;

const twoDigits = (text: string, at: number): number =>
  (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;

/** The midnight, in UTC, of the day that the text starts with, or `NaN` where there is no such day. */
function midnight(text: string): number {
  const year = twoDigits(text, 0) * 100 + twoDigits(text, 2);
  const month = twoDigits(text, 5);
  const day = twoDigits(text, 8);
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const last = month === 2 ? (leap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
  if (month < 1 || month > 12 || day < 1 || day > last) return NaN;
  // `Date.UTC` would take the years 0 to 99 for 1900 to 1999.
  return Date.UTC(year + 400, month - 1, day) - FOUR_CENTURIES;
}

/** The milliseconds from midnight in UTC to the time at `at`, or `NaN` where there is no such time. */
function sinceMidnight(text: string, at: number): number {
  const hour = twoDigits(text, at);
  const minute = twoDigits(text, at + 3);
  const second = twoDigits(text, at + 6);
  if (hour > 23 || minute > 59 || second > 60) return NaN;

  let minutes = hour * 60 + minute;
  let zone = text.length - 1;
  if (text[zone] !== "Z" && text[zone] !== "z") {
    zone -= 5;
    const zoneHour = twoDigits(text, zone + 1);
    const zoneMinute = twoDigits(text, zone + 4);
    if (zoneHour > 23 || zoneMinute > 59) return NaN;
    minutes -= (text[zone] === "-" ? -1 : 1) * (zoneHour * 60 + zoneMinute);
  }
  // A leap second comes only at the end of a day in UTC.
  if (second === 60 && (minutes + 1) % MINUTES_A_DAY !== 0) return NaN;

  let millis = 0;
  for (let index = at + 9; index < at + 12; index++) {
    millis = millis * 10 + (index < zone ? text.charCodeAt(index) - 48 : 0);
  }
  return (minutes * 60 + second) * 1000 + millis;
}

/** The instant of a `date-time`, cut to the millisecond, or `NaN`. A leap second counts as the next. */
function instantOf(text: string): number {
  return DATE_TIME.test(text) ? midnight(text) + sinceMidnight(text, 11) : NaN;
}

/** RFC 3339 `full-date`: `2031-03-09`. */
export function isIsoDate(text: string): boolean {
  return DATE.test(text) && !Number.isNaN(midnight(text));
}

/** RFC 3339 `full-time`, which has an offset: `08:15:30Z`. */
export function isIsoTime(text: string): boolean {
  return TIME.test(text) && !Number.isNaN(sinceMidnight(text, 0));
}

/** RFC 3339 `date-time`: `2031-03-09T08:15:30+05:30`. */
export function isIsoDateTime(text: string): boolean {
  return !Number.isNaN(instantOf(text));
}

/** RFC 3339 `duration`, from its appendix A: `P1DT12H`. */
export function isIsoDuration(text: string): boolean {
  return DURATION.test(text);
}

/**
 * Other spellings of an instant, as Postgres, Java, Python and Ruby write them: a space for the T,
 * no seconds, a space before the offset, and an offset of `+01`, `+0100` or `UTC`.
 */
const LOOSE_DATE_TIME =
  /^(\d{4}-\d\d-\d\d)[Tt ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(?:[Zz]|UTC|([+-]\d\d)(?::?(\d\d))?)$/;

/** One of those spellings as RFC 3339 has it. Any other text is given back. */
export function toRfc3339(text: string): string {
  const parts = LOOSE_DATE_TIME.exec(text);
  if (!parts) return text;
  const [, day, time, seconds = ":00", zoneHour, zoneMinute = "00"] = parts;
  return `${day}T${time}${seconds}${zoneHour ? `${zoneHour}:${zoneMinute}` : "Z"}`;
}

/** What `date` reads from a text, in milliseconds since 1970, or `NaN` where it refuses the text. */
export function parseInstant(given: string): number {
  let text = given;
  let instant = instantOf(text);
  if (Number.isNaN(instant)) instant = instantOf((text = toRfc3339(given)));
  return instant >= FIRST_INSTANT && instant <= LAST_INSTANT && text[17] !== "6" ? instant : NaN;
}

/** A hint on why a text that resembles a date and time is invalid, where that is not obvious. */
export function dateHint(text: string): Hint | undefined {
  const day = text.slice(0, 10);
  if (DATE.test(day) && !isIsoDate(day)) return NO_SUCH_DAY;
  if (DATE_TIME.test(text) && !isIsoDateTime(text)) return NO_SUCH_TIME;
  if (/^.{10} \d\d:/.test(text) && isIsoDate(day)) return SPACE_FOR_T;
  const offsets = [`${text.slice(0, -2)}:${text.slice(-2)}`, `${text}:00`];
  if (offsets.some(isIsoDateTime)) return SHORT_OFFSET;
  return isIsoDateTime(`${text}Z`) ? NO_OFFSET : undefined;
}
