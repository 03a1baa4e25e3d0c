import { FIRST_INSTANT, LAST_INSTANT } from "@twoway/core/internal";
import { giveUp } from "../give-up.js";
import { fourDigits } from "./integers.js";
import { bytes, view } from "./buffer.js";

const DAY = 86_400_000;

/** Two numbers below 100, two digits each, with one character between them. */
function writePairs(at: number, first: number, between: number, second: number): void {
  const digits = fourDigits(first * 100 + second);
  view.setInt32(at, (digits & 0xffff) | (between << 16), true);
  view.setUint16(at + 3, digits >> 16, true);
}

/** A `Date` as `toISOString` has it. Any other value, and a year that RFC 3339 lacks, gives up. */
export function writeDate(at: number, date: Date): number {
  // The native method refuses all but a real date, and a subclass's own may give another time.
  if (date.getTime !== Date.prototype.getTime) giveUp();
  const time = date.getTime();
  if (!(time >= FIRST_INSTANT && time <= LAST_INSTANT)) giveUp();
  const days = Math.floor((time - FIRST_INSTANT) / DAY) | 0;
  const millis = (time - FIRST_INSTANT - days * DAY) | 0;

  // Counted from 1 March of the year -400, a leap day ends its year, and 400 years are 146,097 days.
  const quarterDays = 4 * (days + 146_037) + 3;
  const century = (quarterDays / 146_097) | 0;
  const inCentury = (quarterDays % 146_097) | 3;
  const inYear = (inCentury % 1461) >> 2;
  const sinceMarch = ((5 * inYear + 2) / 153) | 0;
  const day = inYear - (((153 * sinceMarch + 2) / 5) | 0) + 1;
  const carry = sinceMarch < 10 ? 0 : 1;
  const year = 100 * century + ((inCentury / 1461) | 0) + carry - 400;

  const seconds = (millis / 1000) | 0;
  const minutes = (seconds / 60) | 0;
  view.setInt32(at, fourDigits(year), true);
  bytes[at + 4] = 0x2d;
  writePairs(at + 5, sinceMarch + 3 - 12 * carry, 0x2d, day);
  bytes[at + 10] = 0x54;
  writePairs(at + 11, (minutes / 60) | 0, 0x3a, minutes % 60);
  // ":ss" and ".mmm" are each written as a number whose leading zero is then replaced.
  view.setInt32(at + 16, (fourDigits((seconds % 60) * 10) & ~0xff) | 0x3a, true);
  view.setInt32(at + 19, (fourDigits(millis % 1000) & ~0xff) | 0x2e, true);
  bytes[at + 23] = 0x5a;
  return at + 24;
}
