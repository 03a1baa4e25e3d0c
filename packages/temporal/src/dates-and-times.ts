import { isoDate, isoDateTime, isoTime, string, toRfc3339 } from "@twoway/core/internal";
import type { Codec } from "@twoway/core/internal";
import type { TemporalValue } from "./global.js";
import { temporalCodec } from "./temporal-codec.js";

/**
 * A `Temporal.Instant`, as RFC 3339 text with an offset. It reads the spellings that `date` reads,
 * keeps nanoseconds, and writes UTC. To keep the offset too, use `zonedDateTime`.
 *
 * @example
 * const Event = t.object({ at: instant });
 * t.parseOrThrow(Event, '{"at":"2031-03-09T08:15:30.123456789Z"}').at.epochNanoseconds;
 */
export const instant: Codec<TemporalValue<"Instant">, string> = /*#__PURE__*/ (() =>
  temporalCodec("Instant", {
    base: string.with(isoDateTime({ seconds: "optional", loose: true })),
    format: "date-time",
    read: (Class, text) => Class.from(toRfc3339(text)),
  }))();

/**
 * A `Temporal.PlainDate`, as `2031-03-09`, which is what `<input type="date">` sends.
 *
 * @example
 * const Day = plainDate.with(t.min(Temporal.PlainDate.from("2031-01-01")));
 * t.decodeOrThrow(Day, "2031-03-09").month; // => 3
 */
export const plainDate: Codec<TemporalValue<"PlainDate">, string> = /*#__PURE__*/ (() =>
  temporalCodec("PlainDate", { base: string.with(isoDate()) }))();

/**
 * A `Temporal.PlainTime`, as `08:15:30`. It also reads `08:15`, which is what `<input type="time">`
 * sends. It refuses an offset, which it would lose.
 *
 * @example
 * t.decodeOrThrow(plainTime, "08:15").minute; // => 15
 */
export const plainTime: Codec<TemporalValue<"PlainTime">, string> = /*#__PURE__*/ (() =>
  temporalCodec("PlainTime", {
    base: string.with(isoTime({ offset: "none", seconds: "optional" })),
  }))();

/**
 * A `Temporal.PlainDateTime`, as `2031-03-09T08:15:30`. It also reads a space for the T, and no
 * seconds, as `<input type="datetime-local">` sends it. It refuses an offset, which it would lose.
 *
 * @example
 * t.decodeOrThrow(plainDateTime, "2031-03-09T08:15").hour; // => 8
 */
export const plainDateTime: Codec<TemporalValue<"PlainDateTime">, string> = /*#__PURE__*/ (() =>
  temporalCodec("PlainDateTime", {
    base: string.with(isoDateTime({ offset: "none", seconds: "optional", loose: true })),
  }))();
