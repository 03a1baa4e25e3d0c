import { failWith, isoDuration, string, unheldDuration } from "@twoway/core/internal";
import type { Codec, Ctx } from "@twoway/core/internal";
import type { Instance, TemporalClass, TemporalValue } from "./global.js";
import { temporalCodec } from "./temporal-codec.js";

/** The days after which months and years are shortest and longest, as XML Schema lists them. */
const REFERENCE_DAYS = ["1696-09-01", "1697-02-01", "1903-03-01", "1903-07-01"];

/** Java and Postgres put a sign before each number, and Temporal takes one before the whole. */
function read(Class: TemporalClass, text: string, ctx: Ctx): Instance {
  const numbers = (text.match(/-?[\d.,]+/g) ?? []).filter((number) => /[1-9]/.test(number));
  const signs = new Set(numbers.map((number) => number.startsWith("-") !== text.startsWith("-")));
  if (signs.size > 1) return failWith(ctx, unheldDuration(text, "mixedSigns"));
  if (/^[^T]*[.,]/.test(text)) return failWith(ctx, unheldDuration(text, "fraction"));
  try {
    return Class.from((signs.has(true) ? "-" : "") + text.replace(/[+-]/g, ""));
  } catch (error) {
    if (error instanceof RangeError) return failWith(ctx, unheldDuration(text, "size"));
    throw error;
  }
}

/** The average length of each unit. */
const SECONDS_IN = {
  years: 31_556_952,
  months: 2_629_746,
  weeks: 604_800,
  days: 86_400,
  hours: 3600,
  minutes: 60,
  seconds: 1,
};

function averageSeconds(value: Instance): number {
  return Object.entries(SECONDS_IN).reduce(
    (sum, [unit, seconds]) => sum + (Reflect.get(value, unit) as number) * seconds,
    0,
  );
}

/** `NaN`, which no range rule allows, where the order depends on the day: `P1M` against `P30D`. */
function compare(Class: TemporalClass, a: Instance, b: Instance): number {
  if (!/^[^T]*[YMW]/.test(String(a)) && !/^[^T]*[YMW]/.test(String(b))) return Class.compare(a, b);
  try {
    const orders = REFERENCE_DAYS.map((relativeTo) => Class.compare(a, b, { relativeTo }));
    return orders.includes(1) && orders.includes(-1) ? NaN : (orders.find(Boolean) ?? 0);
  } catch (error) {
    // A duration can be longer than Temporal's calendar, which ends after some 270,000 years.
    if (error instanceof RangeError) return averageSeconds(a) - averageSeconds(b);
    throw error;
  }
}

/**
 * A `Temporal.Duration`, as ISO 8601 text such as `P1DT12H` or `-PT1.5S`. It also reads a sign before
 * each number, as Java writes it. Units are kept as they came, so `PT90M` stays 90 minutes.
 *
 * @example
 * const Timeout = duration.with(t.max(Temporal.Duration.from("PT1H")));
 * t.decodeOrThrow(Timeout, "PT1.5S").milliseconds; // => 500
 */
export const duration: Codec<TemporalValue<"Duration">, string> = /*#__PURE__*/ (() =>
  temporalCodec("Duration", { base: string.with(isoDuration({ signed: true })), read, compare }))();
