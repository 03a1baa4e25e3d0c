import {
  failWith,
  isIsoDateTime,
  isoDateTime,
  notZonedDateTime,
  pattern,
  string,
  toRfc3339,
  union,
  unknownZone,
  wrongTimeInZone,
} from "@twoway/core/internal";
import type { Codec, Ctx } from "@twoway/core/internal";
import type { Instance, TemporalClass, TemporalValue } from "./global.js";
import { temporalCodec } from "./temporal-codec.js";

/** RFC 9557: a zone in brackets, and perhaps the calendar that is the default anyway. */
const WITH_ZONE =
  /^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d(:\d\d(\.\d+)?)?([Zz]|[+-]\d\d(:?\d\d)?)?\[!?[\w/:+.-]{1,100}\](\[!?u-ca=iso8601\])?$/;

/** Gives `undefined` where Temporal refuses the text. */
function attempt(Class: TemporalClass, text: string): Instance | undefined {
  try {
    return Class.from(text, { disambiguation: "reject" });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function read(Class: TemporalClass, text: string, ctx: Ctx): Instance {
  const bracket = text.indexOf("[");
  if (bracket < 0) {
    const full = toRfc3339(text);
    return Class.from(`${full}[${full.endsWith("Z") ? "UTC" : full.slice(-6)}]`);
  }
  const value = attempt(Class, text);
  if (value) return value;

  const time = text.slice(0, bracket);
  if (![time, `${time}Z`].some((each) => isIsoDateTime(toRfc3339(each))))
    return failWith(ctx, notZonedDateTime(text));
  const isKnown = attempt(Class, `2000-01-01T00:00Z${text.slice(bracket)}`);
  return failWith(ctx, isKnown ? wrongTimeInZone(text) : unknownZone(text));
}

function write(value: Instance): string {
  const zone = value.timeZoneId!;
  if (zone !== "UTC" && !/^[+-]/.test(zone)) return value.toString();
  const text = value.toString({ timeZoneName: "never" });
  return zone === "UTC" ? `${text.slice(0, -6)}Z` : text;
}

/**
 * A `Temporal.ZonedDateTime`, which keeps the offset or the zone that came. It writes RFC 3339, as
 * `2031-03-09T08:15:30+01:00`, and adds a zone that has a name, as `[Europe/Berlin]`. `Z` stands
 * for the zone `UTC`. An offset that the zone does not have at that time is an issue.
 *
 * @example
 * t.decodeOrThrow(zonedDateTime, "2031-03-09T08:15[Europe/Berlin]").offset; // => "+01:00"
 */
export const zonedDateTime: Codec<TemporalValue<"ZonedDateTime">, string> = /*#__PURE__*/ (() =>
  temporalCodec("ZonedDateTime", {
    base: union([
      string.with(isoDateTime({ seconds: "optional", loose: true })),
      string.with(pattern(WITH_ZONE)),
    ]),
    read,
    write,
  }))();
