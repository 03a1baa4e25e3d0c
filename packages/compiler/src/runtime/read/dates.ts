import { reader } from "./reader.js";

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

/** Two digits, or a number too large for any part of a date. */
function pair(bytes: Uint8Array, at: number): number {
  const tens = bytes[at]! ^ 48;
  const ones = bytes[at + 1]! ^ 48;
  return tens > 9 || ones > 9 ? 10_000 : tens * 10 + ones;
}

/** Days since 1970 for `YYYY-MM-DD`. Years 0 and 9999 give none, since an offset could take them out of range. */
function readDay(bytes: Uint8Array, at: number): number | undefined {
  const year = pair(bytes, at) * 100 + pair(bytes, at + 2);
  const month = pair(bytes, at + 5);
  const day = pair(bytes, at + 8);
  if (bytes[at + 4] !== 45 || bytes[at + 7] !== 45) return undefined;
  if (year < 1 || year > 9998 || month < 1 || month > 12 || day < 1) return undefined;
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0;
  const inYear = DAYS_BEFORE_MONTH[month - 1]! + (month > 2 ? leap : 0) + day;
  if (inYear > DAYS_BEFORE_MONTH[month]! + (month > 1 ? leap : 0)) return undefined;
  const past = year - 1;
  return past * 365 + (past >> 2) - ((past / 100) | 0) + ((past / 400) | 0) + inYear - 719_163;
}

/** Minutes for `HH:MM`, or -1. */
function readMinutes(bytes: Uint8Array, at: number): number {
  const hours = pair(bytes, at);
  const minutes = pair(bytes, at + 3);
  return hours < 24 && minutes < 60 && bytes[at + 2] === 58 ? hours * 60 + minutes : -1;
}

/** A timestamp in its usual spelling, straight from the bytes. For any other, `undefined`. */
export function readDate(at: number): Date | undefined {
  const { bytes } = reader;
  if (bytes[at] !== 34 || bytes[at + 11] !== 84 || bytes[at + 17] !== 58) return undefined;
  const day = readDay(bytes, at + 1);
  let minutes = readMinutes(bytes, at + 12);
  const seconds = pair(bytes, at + 18);
  if (day === undefined || minutes < 0 || seconds > 59) return undefined;
  let millis = seconds * 1000;
  at += 20;
  if (bytes[at] === 46) {
    const first = ++at;
    for (let digit, worth = 100; (digit = bytes[at]! ^ 48) < 10; worth = (worth / 10) | 0, at++) {
      millis += digit * worth;
    }
    if (at === first) return undefined;
  }
  if (bytes[at] === 90) at++;
  else {
    const offset = readMinutes(bytes, at + 1);
    if (offset < 0 || (bytes[at] !== 43 && bytes[at] !== 45)) return undefined;
    minutes += bytes[at] === 43 ? -offset : offset;
    at += 6;
  }
  if (bytes[at] !== 34) return undefined;
  reader.at = at + 1;
  return new Date(day * 86_400_000 + minutes * 60_000 + millis);
}
